domain: positive
groups: {small: {count: 30}, corner: {count: 10}, large: {count: 6, bits: 30}, beyond: {count: 0}}
tasks: [gcd-euclid, gcd-binary, xgcd-euclid, xgcd-binary, mod-inverse, linear-congruence]
