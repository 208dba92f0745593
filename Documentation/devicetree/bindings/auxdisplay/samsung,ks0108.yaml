# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,ks0108.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Graphic panels with KS0108 or NT7108 chips on GPIO lines

maintainers:
  - auxlcd maintainers <auxlcd@example.org>

description:
  One to four chips side by side on one 8-bit bus, each driving 64x64 dots. The
  selects tell how many there are. raystar,rg12864b is 128x64, with negative
  glass and selects that are active low.

properties:
  compatible:
    oneOf:
      - enum:
          - raystar,rg12864b
          - samsung,ks0108
      - items:
          - const: raystar,rg12864b
          - const: samsung,ks0108

  data-gpios:
    description: DB0 to DB7, lowest first.
    minItems: 8
    maxItems: 8

  enable-gpios:
    maxItems: 1

  cs-gpios:
    description:
      The selects, with their polarity. Without cs-codes there is one for each
      chip, from the left of the glass to its right.
    minItems: 1
    maxItems: 4

  cs-codes:
    description:
      For a panel that decodes its selects, the value that chooses each chip,
      from left to right. Bit 0 is set where the first line of cs-gpios is
      active, bit 1 for the second, and so on. No two codes are the same.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 4
    items:
      maximum: 15

  clock-frequency:
    default: 150000

required:
  - compatible
  - cs-gpios

allOf:
  - $ref: auxlcd,graphic-common.yaml#
  - $ref: auxlcd,parallel-common.yaml#

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    graphic-display {
        compatible = "raystar,rg12864b";
        data-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>, <&gpio 27 GPIO_ACTIVE_HIGH>,
                     <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 23 GPIO_ACTIVE_HIGH>,
                     <&gpio 24 GPIO_ACTIVE_HIGH>, <&gpio 25 GPIO_ACTIVE_HIGH>,
                     <&gpio 8 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 16 GPIO_ACTIVE_HIGH>;
        cs-gpios = <&gpio 10 GPIO_ACTIVE_LOW>, <&gpio 9 GPIO_ACTIVE_LOW>;
        reset-gpios = <&gpio 11 GPIO_ACTIVE_LOW>;
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    /* 192x64, with three chips behind two select lines */
    graphic-display {
        compatible = "samsung,ks0108";
        data-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>, <&gpio 1 GPIO_ACTIVE_HIGH>,
                     <&gpio 2 GPIO_ACTIVE_HIGH>, <&gpio 3 GPIO_ACTIVE_HIGH>,
                     <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 8 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 9 GPIO_ACTIVE_HIGH>;
        cs-gpios = <&gpio 10 GPIO_ACTIVE_HIGH>, <&gpio 11 GPIO_ACTIVE_HIGH>;
        cs-codes = <0 1 2>;
        glass-type = "negative";
        rotation = <180>;
    };
