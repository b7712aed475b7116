groups: {small: {count: 20}, corner: {count: 10}, large: {count: 0}, beyond: {count: 0}}
tasks: [{task: gauss, one-solution: true}]
