# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/auxlcd,text-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of every character panel

maintainers:
  - auxlcd maintainers <auxlcd@example.org>

description:
  What a character LCD needs beside its bus. A compatible that names a module
  implies its size and character ROM; a property given here overrides that.

select: false

properties:
  display-width-chars:
    description: Cells in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  display-height-chars:
    description: Rows on the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      On a panel of three or four rows, the distance in display RAM from the
      first row to the third. It is the row's width unless given.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  split-row:
    description:
      The single row is wired as two lines of the controller, side by side.
      Most 16x1 panels are.
    type: boolean

  character-rom:
    description: |
      The font in the controller, needed to show Unicode text.
        a00        English and Japanese (HD44780UA00, ST7066U-0A)
        a02        European (HD44780UA02)
        st7066-0b  English and Western European
        st7066-0t  English and Cyrillic
        st7032-0d  English, Japanese and European
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, st7066-0b, st7066-0t, st7032-0d]

  cgram-glyphs:
    description: How many glyphs the controller can hold in RAM.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0
    maximum: 8
    default: 8

  encoding:
    description:
      How written bytes are read, as UTF-8 or as codes of the character ROM.
      This is the first value of the attribute of the same name.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [utf-8, raw]

allOf:
  - $ref: auxlcd,panel-common.yaml#

dependencies:
  split-row:
    properties:
      display-height-chars:
        const: 1

additionalProperties: true
