# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character panels with a Sitronix ST7032 on I2C

maintainers:
  - auxlcd maintainers <auxlcd@example.org>

description:
  Chip-on-glass panels of one or two rows that make their own LCD voltage.
  raystar,rx1602a5 is 16x2. The character ROM is taken to be st7032-0d, and the
  oscillator to run at 350 kHz or more.

properties:
  compatible:
    oneOf:
      - enum:
          - raystar,rx1602a5
          - sitronix,st7032
      - items:
          - const: raystar,rx1602a5
          - const: sitronix,st7032

  reg:
    description: 0x3e, unless an address translator is in between.
    maxItems: 1

  display-height-chars:
    maximum: 2

  vdd-supply:
    description:
      2.7 V to 5.5 V, and 3.3 V if absent. Its voltage decides the contrast and
      whether the booster runs. A panel at 5 V must have this property, since
      the booster is not rated above 3.5 V.

  sitronix,vlcd-microvolt:
    description: The voltage across the glass that gives it its best contrast.
    minimum: 3000000
    maximum: 7000000
    default: 4500000

  sitronix,bias:
    description: The glass's bias, 4 for 1/4 and 5 for 1/5.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 5]
    default: 5

  sitronix,frame-rate-hz:
    description: How often the glass is scanned.
    enum: [122, 131, 144, 161, 183, 221, 274, 347]
    default: 183

  sitronix,ignore-nack:
    description:
      The chip cannot pull SDA low enough against this bus's pull-ups, so a
      missing acknowledge means nothing. The I2C controller must be able to
      carry on after one.
    type: boolean

required:
  - compatible
  - reg

allOf:
  - $ref: auxlcd,text-common.yaml#
  - if:
      properties:
        compatible:
          const: sitronix,st7032
    then:
      required:
        - display-width-chars
        - display-height-chars

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "raystar,rx1602a5";
            reg = <0x3e>;
            reset-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
            vdd-supply = <&vcc_3v3>;
        };
    };
