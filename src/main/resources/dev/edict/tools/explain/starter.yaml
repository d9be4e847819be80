# yaml-language-server: $schema=${schema}
id: "${id}"
version: 1
title: A smaller largest order
source: A draft, which no filing has made yet

changes:
  # `edict reference` lists the parameters, and `edict rules ${instrument}` shows their values.
  - from: ${from}  # the first trade date
    where: {product: ["${product}"]}  # or group, month or kind; leave it out for everything
    cite: Draft, paragraph 1
    set:
      orders.max-quantity: 100
