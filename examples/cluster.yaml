# Three machines on a private network. Give each this file:
#   edict serve --cluster cluster.yaml --node 1 --listen 10.0.0.1
nodes:
  - host: 10.0.0.1
  - host: 10.0.0.2
  - host: 10.0.0.3
