# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7066u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character panels with an ST7066U or HD44780 on GPIO lines

maintainers:
  - auxlcd maintainers <auxlcd@example.org>

description: |
  A character LCD whose 4-bit or 8-bit bus is wired to GPIO lines, of the SoC
  or of an expander. Its oscillator is taken to run at 190 kHz or more.

    compatible        size             character ROM
    raystar,rc1601a   16x1, split      a00
    raystar,rc2002a   20x2             st7066-0t
    powertip,pc1604   16x4             st7066-0t
    sitronix,st7066u  from properties  a00
    hit,hd44780       from properties  unknown

  A node written for the kernel's own hit,hd44780 binding needs no change.

properties:
  compatible:
    oneOf:
      - enum:
          - hit,hd44780
          - powertip,pc1604
          - raystar,rc1601a
          - raystar,rc2002a
          - sitronix,st7066u
      - items:
          - enum:
              - powertip,pc1604
              - raystar,rc1601a
              - raystar,rc2002a
              - sitronix,st7066u
          - const: hit,hd44780

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7, lowest first.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  rs-gpios:
    description: RS, which tells data from instructions.
    maxItems: 1

  enable-gpios:
    description:
      E. A panel of more than 80 cells has two controllers and so two of these,
      the upper half's first.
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

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios

dependencies:
  read-busy-flag: [rw-gpios]

allOf:
  - $ref: auxlcd,text-common.yaml#
  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - powertip,pc1604
                - raystar,rc1601a
                - raystar,rc2002a
    then:
      required:
        - display-width-chars
        - display-height-chars

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    auxdisplay {
        compatible = "raystar,rc2002a";
        label = "front";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        rw-gpios = <&gpio 16 GPIO_ACTIVE_HIGH>;
        read-busy-flag;
    };
