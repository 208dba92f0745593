# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd,mcp23008-backpack.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character panels behind an MCP23008 or MCP23017 on I2C

maintainers:
  - auxlcd maintainers <auxlcd@example.org>

description: |
  Port B of an MCP23017 is bits 8 to 15. The defaults of both chips are the pin
  map of Adafruit's backpack.

    board       RS  R/W  E  DB4-DB7  backlight
    Adafruit    1   -    2  3-6      7
    WIDE.HK     4   5    7  0-3      6
    JeeLabs     4   -    6  0-3      7
    ElecFreaks  7   -    6  5-2      1
    MLT Blue    1   -    3  4-7      0

properties:
  compatible:
    enum:
      - auxlcd,mcp23008-backpack
      - auxlcd,mcp23017-backpack

  reg:
    description: 0x20 to 0x27.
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
            compatible = "auxlcd,mcp23017-backpack";
            reg = <0x20>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            rs-pin = <9>;
            enable-pins = <10>;
            data-pins = <11 12 13 14>;
            backlight-pin = <15>;
        };
    };
