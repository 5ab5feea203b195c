format: 2
id: "1"
in_force: 2021
