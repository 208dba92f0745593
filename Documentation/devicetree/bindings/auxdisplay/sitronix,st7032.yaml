# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character panels with a Sitronix ST7032 or ST7036 on I2C or SPI

maintainers:
  - auxlcd maintainers <auxlcd@example.org>

description:
  Chip-on-glass panels that make their own LCD voltage. An ST7032 has one or two
  rows, and an ST7036 up to three. raystar,rx1602a5 is 16x2. The character ROM is
  taken to be st7032-0d, and the oscillator to run at 350 kHz or more.

properties:
  compatible:
    oneOf:
      - enum:
          - raystar,rx1602a5
          - sitronix,st7032
          - sitronix,st7036
      - items:
          - const: raystar,rx1602a5
          - const: sitronix,st7032

  reg:
    description:
      On I2C, 0x3e for an ST7032 and 0x3c to 0x3f for an ST7036. On SPI, the
      select.
    maxItems: 1

  rs-gpios:
    description: RS, which a panel on SPI must have.
    maxItems: 1

  spi-cpol: true
  spi-cpha: true

  display-height-chars:
    maximum: 3

  vdd-supply:
    description:
      2.7 V to 5.5 V, and 3.3 V if absent. Its voltage decides the contrast and
      whether the booster runs. A panel at 5 V must have this property or
      vdd-microvolt, since the booster is not rated above 3.5 V.

  sitronix,vlcd-microvolt:
    description:
      The voltage across the glass that gives it its best contrast. Unless given,
      it is 4.5 V on an ST7032. An ST7036 gets what suits EA's DOGM module of as
      many rows at that supply.
    minimum: 3000000
    maximum: 7000000

  sitronix,bias:
    description:
      The glass's bias, 4 for 1/4 and 5 for 1/5. Unless given, it is 5, but 4 on
      an ST7036 above 3.5 V.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 5]

  sitronix,frame-rate-hz:
    description: How often an ST7032 scans the glass.
    enum: [122, 131, 144, 161, 183, 221, 274, 347]
    default: 183

  sitronix,ignore-nack:
    description:
      The chip cannot pull SDA low enough against this bus's pull-ups, so a
      missing acknowledge means nothing. The I2C controller must be able to
      carry on after one, as i2c-gpio is. Those of the Raspberry Pi and the
      BeagleBone are not, and the driver refuses this property on them.
    type: boolean

required:
  - compatible
  - reg

dependencies:
  spi-max-frequency: [rs-gpios]

allOf:
  - $ref: auxlcd,text-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#
  - if:
      properties:
        compatible:
          enum:
            - sitronix,st7032
            - sitronix,st7036
    then:
      required:
        - display-width-chars
        - display-height-chars
  - if:
      properties:
        compatible:
          not:
            contains:
              const: sitronix,st7036
    then:
      properties:
        display-height-chars:
          maximum: 2
    else:
      properties:
        sitronix,frame-rate-hz: false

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

  - |
    #include <dt-bindings/gpio/gpio.h>

    /* An EA DOGM163 at 5 V */
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "sitronix,st7036";
            reg = <0>;
            spi-max-frequency = <1000000>;
            rs-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            display-width-chars = <16>;
            display-height-chars = <3>;
            vdd-microvolt = <5000000>;
        };
    };
