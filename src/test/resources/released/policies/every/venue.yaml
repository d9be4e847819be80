title: A venue whose one pack uses every action and fact of the first release
first-date: 2020-01-01
zone: UTC
turn: "00:00"
