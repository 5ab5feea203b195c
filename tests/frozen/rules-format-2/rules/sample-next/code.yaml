format: 2
id: sample-next
title: Its fictional successor
