# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd,panel-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of every panel

maintainers:
  - auxlcd maintainers <auxlcd@example.org>

select: false

properties:
  clock-frequency:
    description:
      The slowest that the controller's own oscillator may run, from which all
      waits follow. This is not the speed of the bus.
    minimum: 10000
    maximum: 2000000

  label:
    description: A name for the panel, such as where it is mounted.

  backlight:
    description: A backlight device, for one that can be dimmed.
    $ref: /schemas/types.yaml#/definitions/phandle

  backlight-gpios:
    description: Switches the backlight.
    maxItems: 1

  reset-gpios:
    description: The controller's reset input, which is active low.
    maxItems: 1

  vdd-supply:
    description: Supply of the controller's logic.

  vdd-microvolt:
    description:
      The voltage of that supply, where no regulator tells it. If one
      does, the higher of the two counts.
    minimum: 2700000
    maximum: 5500000

  refresh-interval-ms:
    description:
      The time from one repair of the panel to the next, or 0 for none. This is
      the first value of the attribute refresh_interval_ms.
    maximum: 86400000

additionalProperties: true
