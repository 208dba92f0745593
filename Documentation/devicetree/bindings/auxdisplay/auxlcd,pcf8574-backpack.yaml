# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd,pcf8574-backpack.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character panels behind a PCF8574 I2C backpack

maintainers:
  - auxlcd maintainers <auxlcd@example.org>

description: |
  An HD44780 or a clone in 4-bit mode, on the eight port bits of a PCF8574 or
  PCF8574A. Its character ROM is taken to be a00, and its oscillator to run at
  190 kHz or more. The defaults are the pin map of most boards. A default R/W or
  backlight bit is dropped when another signal is given that bit.

    board    RS  R/W  E  DB4-DB7  backlight
    common   0   1    2  4-7      3
    mjkdz    6   5    4  0-3      7, active low
    LCDXIO   4   5    6  0-3      7, active low
    Joy-IT   4   5    7  0-3      none

properties:
  compatible:
    const: auxlcd,pcf8574-backpack

  reg:
    description: 0x20 to 0x27 for a PCF8574, 0x38 to 0x3f for a PCF8574A.
    maxItems: 1

  rs-pin:
    description: The port bit wired to RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 0

  rw-pin:
    description: The port bit wired to R/W. It stays at "write".
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 1

  enable-pins:
    description:
      The port bit wired to E, 2 unless given. A panel of more than 80 cells has
      two, the upper half's first.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    items:
      maximum: 7

  data-pins:
    description: The port bits wired to DB4, DB5, DB6 and DB7, 4 to 7 unless given.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  backlight-pin:
    description: The port bit that switches the backlight.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 3

  backlight-active-low:
    description: The backlight is lit while its port bit is low.
    type: boolean

required:
  - compatible
  - reg
  - display-width-chars
  - display-height-chars

allOf:
  - $ref: auxlcd,text-common.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "auxlcd,pcf8574-backpack";
            reg = <0x20>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            rs-pin = <6>;
            rw-pin = <5>;
            enable-pins = <4>;
            data-pins = <0 1 2 3>;
            backlight-pin = <7>;
            backlight-active-low;
        };
    };
