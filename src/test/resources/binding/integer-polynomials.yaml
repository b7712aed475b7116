groups: {small: {count: 30}, corner: {count: 16}, large: {count: 0}, beyond: {count: 0}}
tasks: [poly-gcd-z]
