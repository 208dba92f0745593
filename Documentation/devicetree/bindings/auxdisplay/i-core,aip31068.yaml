# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/i-core,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character panels with an AiP31068 on I2C

maintainers:
  - auxlcd maintainers <auxlcd@example.org>

description:
  The controller of the Grove, DFRobot and Waveshare character modules, which is
  never read. Its character ROM is taken to be a00, and its oscillator to run at
  190 kHz or more. A coloured backlight is another chip, with a node of its own.

properties:
  compatible:
    const: i-core,aip31068

  reg:
    description: 0x3e.
    maxItems: 1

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

        display@3e {
            compatible = "i-core,aip31068";
            reg = <0x3e>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };
