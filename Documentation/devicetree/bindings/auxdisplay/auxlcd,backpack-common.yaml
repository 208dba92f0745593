# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd,backpack-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of every character panel behind a port expander

maintainers:
  - auxlcd maintainers <auxlcd@example.org>

description:
  An HD44780 or a clone in 4-bit mode, on the port bits of an expander. Its
  character ROM is taken to be a00, and its oscillator to run at 190 kHz or more.
  A default R/W or backlight bit is dropped when another signal is given that bit.

select: false

properties:
  controller:
    description: The panel's controller. Character OLEDs have a WS0010.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [hd44780, ws0010]
    default: hd44780

  rs-pin:
    description: The port bit wired to RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  rw-pin:
    description: The port bit wired to R/W. It stays at "write".
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  enable-pins:
    description:
      The port bit wired to E. A panel of more than 80 cells has two,
      the upper half's first.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    items:
      maximum: 15

  data-pins:
    description: The port bits wired to DB4, DB5, DB6 and DB7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 15

  backlight-pin:
    description: The port bit that switches the backlight.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  backlight-active-low:
    description: The backlight is lit while its port bit is low.
    type: boolean

allOf:
  - $ref: auxlcd,text-common.yaml#
  - if:
      properties:
        compatible:
          enum:
            - auxlcd,mcp23008-backpack
            - auxlcd,pcf8574-backpack
    then:
      patternProperties:
        "^(rs|rw|backlight)-pin$":
          maximum: 7
        "^(enable|data)-pins$":
          items:
            maximum: 7

additionalProperties: true
