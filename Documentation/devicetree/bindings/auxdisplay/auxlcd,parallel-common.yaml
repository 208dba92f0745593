# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd,parallel-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of every panel on GPIO lines

maintainers:
  - auxlcd maintainers <auxlcd@example.org>

select: false

properties:
  data-gpios:
    description: DB4 to DB7, or DB0 to DB7, lowest first.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  rs-gpios:
    description: RS, also called D/I, which tells data from instructions.
    maxItems: 1

  enable-gpios:
    description:
      E. A character panel of more than 80 cells has two controllers and so two
      of these, the upper half's first.
    minItems: 1
    maxItems: 2

  rw-gpios:
    description:
      R/W, unless it is tied to ground. It stays at "write" without
      read-busy-flag.
    maxItems: 1

  read-busy-flag:
    description:
      The panel may drive the data lines. Leave this out if it runs at 5 V and
      is wired straight to 3.3 V pins, or through a one-way level shifter.
    type: boolean

  enable-pulse-ns:
    description:
      The least time that E is high. Its low time, and the set-up before it, are
      at least half of that. 6000 on character panels and 2000 on graphic ones,
      unless given. Raise it for long wires and slow level shifters.
    minimum: 480
    maximum: 100000

required:
  - data-gpios
  - rs-gpios
  - enable-gpios

dependencies:
  read-busy-flag: [rw-gpios]

additionalProperties: true
