# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7066u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character panels with an ST7066U, HD44780 or WS0010 on GPIO lines

maintainers:
  - auxlcd maintainers <auxlcd@example.org>

description: |
  A character panel whose 4-bit or 8-bit bus is wired to GPIO lines, of the SoC
  or of an expander. Its oscillator is taken to run at 190 kHz or more.

    compatible        size             character ROM
    raystar,rc1601a   16x1, split      a00
    raystar,rc2002a   20x2             st7066-0t
    powertip,pc1604   16x4             st7066-0t
    sitronix,st7066u  from properties  a00
    hit,hd44780       from properties  unknown
    winstar,ws0010    from properties  a00

  A node written for the kernel's own hit,hd44780 binding needs no change. A
  character OLED with a WS0010 or RS0010 starts and recovers in another way, so
  it should have its own compatible.

properties:
  compatible:
    oneOf:
      - enum:
          - hit,hd44780
          - powertip,pc1604
          - raystar,rc1601a
          - raystar,rc2002a
          - sitronix,st7066u
          - winstar,ws0010
      - items:
          - enum:
              - powertip,pc1604
              - raystar,rc1601a
              - raystar,rc2002a
              - sitronix,st7066u
          - const: hit,hd44780

required:
  - compatible

allOf:
  - $ref: auxlcd,text-common.yaml#
  - $ref: auxlcd,parallel-common.yaml#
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
