groups: {small: {count: 30}, corner: {count: 10}, large: {count: 0}, beyond: {count: 0}}
tasks: [gcd-euclid, xgcd-euclid, crt]
