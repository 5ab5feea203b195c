format: 1
id: "1"
in_force: 2000-01-01
