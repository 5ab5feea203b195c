format: 2
id: "3"
in_force: 2010-01-01
amends: "2"
