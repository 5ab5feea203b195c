format: 2
id: sample
title: A fictional code that uses every key of format 2
known_current: 2014-06-01
withdrawn: {earliest: 2020, latest: 2021}
superseded_by: sample-next
caveat: It is made up.
