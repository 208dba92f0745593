# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7920.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Graphic panels with a Sitronix ST7920 on SPI or GPIO lines

maintainers:
  - auxlcd maintainers <auxlcd@example.org>

description:
  The module's PSB pin chooses the bus. When it is low, RS is a select that is
  active high, R/W the data and E the clock. When it is high, the bus has 4 or 8
  data lines. Wire the reset line if you can, as nothing else undoes a row that
  noise has inverted. A node written for the kernel's own binding of this name
  needs no change.

properties:
  compatible:
    const: sitronix,st7920

  reg:
    description: The select, on SPI.
    maxItems: 1

  spi-max-frequency:
    maximum: 600000

  spi-cs-high: true
  spi-cpol: true
  spi-cpha: true

  enable-gpios:
    maxItems: 1

  width:
    description: Dots in a row. Only a panel that is 32 high has more than 128.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [128, 144, 160, 192, 256]
    default: 128

  height:
    description: Rows of dots.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [32, 64]
    default: 64

  clock-frequency:
    default: 470000

required:
  - compatible

allOf:
  - $ref: auxlcd,graphic-common.yaml#
  - if:
      required:
        - reg
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
    else:
      $ref: auxlcd,parallel-common.yaml#

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "sitronix,st7920";
            reg = <0>;
            spi-max-frequency = <600000>;
            spi-cs-high;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            bits-per-pixel = <32>;
        };
    };
