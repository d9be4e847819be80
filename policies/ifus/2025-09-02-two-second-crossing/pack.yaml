# yaml-language-server: $schema=../../schemas/pack.schema.json
id: ifus-25-152
version: 2
title: Two-second crossing
source: ICE Futures U.S. Submission 25-152

changes:
  - from: 2025-09-02
    cite: FAQ 9
    set:
      crossing.window: 2s
    cites:
      A cross waits out its window: FAQ 9
      What is left of a cross is cancelled: FAQ 12
      A pending cross cannot be changed: FAQ 15
      A submitter has one cross at a time: FAQ 15
      A cross has no reserve: FAQ 17
      The two sides have different principals: FAQ 5
      Such a trader does not cross with itself: FAQ 5

  - from: 2025-09-02
    where: {kind: [future, spread]}
    cite: Rule 4.02(g)(2), (g)(3) and (k)(2)(E); FAQ 18
    rules: [reserve.drl]
    set:
      crossing.exposure: 2s
    cites:
      A futures order under one person's discretion is exposed first: Rule 4.02(g)(2)
      A futures order that meets price or time discretion is exposed first: Rule 4.02(g)(3)
      A pre-executed futures order is exposed first: Rule 4.02(k)(2)(E)
