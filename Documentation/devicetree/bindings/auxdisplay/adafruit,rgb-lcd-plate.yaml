# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/adafruit,rgb-lcd-plate.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Adafruit's RGB LCD plate

maintainers:
  - auxlcd maintainers <auxlcd@example.org>

description:
  A 16x2 HD44780 behind an MCP23017, with five keys and a backlight of three
  colours. The keys are an input device, and each colour is an LED.

properties:
  compatible:
    const: adafruit,rgb-lcd-plate

  reg:
    description: 0x20, unless the board was altered.
    maxItems: 1

required:
  - compatible
  - reg

allOf:
  - $ref: auxlcd,backpack-common.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "adafruit,rgb-lcd-plate";
            reg = <0x20>;
        };
    };
