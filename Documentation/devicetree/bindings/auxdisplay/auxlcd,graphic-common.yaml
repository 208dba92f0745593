# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd,graphic-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of every graphic panel

maintainers:
  - auxlcd maintainers <auxlcd@example.org>

select: false

properties:
  glass-type:
    description:
      A driven dot is dark on positive glass and light on negative glass.
      Positive unless the compatible implies otherwise.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [positive, negative]

  rotation:
    description: The angle by which the panel is mounted turned, in degrees.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 180]
    default: 0

  bits-per-pixel:
    description:
      The first depth of the framebuffer. It overrides the module's parameter,
      whose default is 1. Most programs that draw on a framebuffer need 32.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 8, 16, 32]

allOf:
  - $ref: auxlcd,panel-common.yaml#

additionalProperties: true
