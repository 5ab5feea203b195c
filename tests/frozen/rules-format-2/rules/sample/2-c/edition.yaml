format: 2
id: 2-c
corrects: "2"
issued: 2006-03-01
