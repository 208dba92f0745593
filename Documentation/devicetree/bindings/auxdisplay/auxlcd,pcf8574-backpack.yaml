# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd,pcf8574-backpack.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character panels behind a PCF8574 I2C backpack

maintainers:
  - auxlcd maintainers <auxlcd@example.org>

description: |
  The port of a PCF8574 or PCF8574A. The defaults are the common pin map.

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

required:
  - compatible
  - reg
  - display-width-chars
  - display-height-chars

allOf:
  - $ref: auxlcd,backpack-common.yaml#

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
