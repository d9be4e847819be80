id: no-tick
version: 1
title: A broken pack
source: Test data
products:
  ZZ: {name: Zinc, group: metals} # expect no-tick: set `price.tick`
