format: 2
id: "2"
in_force: 2005-01-01
issued: 2004-06-01
transition_until: 2005-12-31
amends: "1"
