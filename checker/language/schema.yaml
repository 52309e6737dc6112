# The JSON Schema of a rule file. yoheki reads every scalar as text; an editor does not, so `scalar` allows both.
$schema: https://json-schema.org/draft/2020-12/schema
title: yoheki rule file
type: object
additionalProperties: false
properties:
  format: {enum: [1, "1"]}
  id: {type: string, pattern: "^[A-Za-z0-9][A-Za-z0-9_.-]*$"}
  title: {$ref: "#/$defs/text"}
  source: {$ref: "#/$defs/text"}
  edition: {if: {type: object}, then: {$ref: "#/$defs/text"}, else: {$ref: "#/$defs/scalar"}}
  extends: {type: string}
  covers: {$ref: "#/$defs/words"}
  structure:
    type: object
    additionalProperties: false
    required: [id, title]
    properties:
      id: {$ref: "#/$defs/name"}
      title: {$ref: "#/$defs/text"}
      aliases: {$ref: "#/$defs/words"}
      families: {$ref: "#/$defs/words"}
      replaces: {$ref: "#/$defs/flag"}
      implies: {$ref: "#/$defs/settings"}
      example: {type: object, additionalProperties: {$ref: "#/$defs/scalar"}}
  structures: {$ref: "#/$defs/words"}
  examples: {$ref: "#/$defs/settings"}
  groups: {type: object, additionalProperties: {$ref: "#/$defs/text"}}
  order: {type: [string, integer], pattern: "^[0-9]{1,3}$"}
  methods:
    type: object
    additionalProperties:
      type: object
      properties:
        use: {if: {type: array}, then: {$ref: "#/$defs/words"}, else: {type: string}}
        clause: {$ref: "#/$defs/scalar"}
        assumed: {$ref: "#/$defs/text"}
      additionalProperties: {$ref: "#/$defs/scalar"}
  rules: {$ref: "#/$defs/entries"}
  blocks:
    type: object
    propertyNames: {$ref: "#/$defs/name"}
    additionalProperties:
      type: object
      additionalProperties: false
      properties:
        include: {$ref: "#/$defs/words"}
        public: {$ref: "#/$defs/flag"}
        replaces: {$ref: "#/$defs/flag"}
        moved: {$ref: "#/$defs/name"}
        takes: {$ref: "#/$defs/entries"}
        rules: {$ref: "#/$defs/entries"}

$defs:
  scalar: {type: [string, number, boolean]}
  flag: {enum: [true, false, "true", "false"]}
  name: {type: string, pattern: "^[A-Za-z][A-Za-z0-9_]*(\\.[A-Za-z][A-Za-z0-9_]*)*$"}
  names: {if: {type: array}, then: {minItems: 1, items: {$ref: "#/$defs/name"}}, else: {$ref: "#/$defs/name"}}
  words: {type: array, items: {type: [string, number]}}
  hazard: {enum: [load, water, slope, weakness, duty, none]}
  settings: {type: object, additionalProperties: {type: object, additionalProperties: {$ref: "#/$defs/scalar"}}}
  text:
    type: [object, string]
    additionalProperties: false
    minProperties: 1
    properties: {ja: {type: string}, en: {type: string}}

  cases:
    type: array
    minItems: 1
    items:
      type: object
      additionalProperties: false
      properties:
        when: {$ref: "#/$defs/scalar"}
        then: {$ref: "#/$defs/scalar"}
        unknown: {$ref: "#/$defs/text"}
        needs: {$ref: "#/$defs/words"}
        clause: {$ref: "#/$defs/scalar"}
        assumed: {$ref: "#/$defs/text"}

  headings:
    type: object
    minProperties: 1
    propertyNames: {$ref: "#/$defs/name"}
    additionalProperties:
      type: object
      additionalProperties: false
      properties:
        label: {$ref: "#/$defs/text"}
        unit: {type: string}
        category: {$ref: "#/$defs/flag"}

  entries:
    type: object
    propertyNames: {$ref: "#/$defs/name"}
    additionalProperties:
      type: object
      additionalProperties: false
      properties:
        label: {$ref: "#/$defs/text"}
        clause: {$ref: "#/$defs/scalar"}
        assumed: {$ref: "#/$defs/text"}
        structures: {$ref: "#/$defs/words"}
        public: {$ref: "#/$defs/flag"}
        replaces: {$ref: "#/$defs/flag"}
        moved: {$ref: "#/$defs/name"}
        retired: {$ref: "#/$defs/text"}

        # A quantity
        symbol: {type: string}
        in_words: {$ref: "#/$defs/text"}
        unit: {type: string}
        range: {type: array, minItems: 2, maxItems: 2, items: {type: [string, number], pattern: "^-?[0-9]+([.][0-9]+)?$"}}
        help: {$ref: "#/$defs/text"}
        input:
          type: object
          additionalProperties: false
          properties:
            form: {enum: [number, batter, slope, flag, list, line]}
            min: {$ref: "#/$defs/scalar"}
            max: {$ref: "#/$defs/scalar"}
            step: {$ref: "#/$defs/scalar"}
            runs: {$ref: "#/$defs/flag"}
            supplied: {$ref: "#/$defs/words"}
            cheapest: {enum: [least, greatest]}
            choices: {type: [array, object], items: {type: string}, additionalProperties: {$ref: "#/$defs/text"}}
        default: {if: {type: array}, then: {$ref: "#/$defs/cases"}, else: {$ref: "#/$defs/scalar"}}
        absent: {$ref: "#/$defs/scalar"}
        hazard:
          if: {type: object}
          then:
            additionalProperties: false
            required: [kind]
            properties: {kind: {$ref: "#/$defs/hazard"}, when: {$ref: "#/$defs/scalar"}}
          else: {$ref: "#/$defs/hazard"}
        worse: {if: {type: array}, then: {$ref: "#/$defs/words"}, else: {enum: [higher, lower, neither, true, false, "true", "false"]}}
        value: {$ref: "#/$defs/scalar"}
        formula: {$ref: "#/$defs/scalar"}
        cases: {$ref: "#/$defs/cases"}
        least:
          type: array
          minItems: 1
          items:
            type: object
            additionalProperties: false
            required: [then]
            properties: {when: {$ref: "#/$defs/scalar"}, then: {$ref: "#/$defs/scalar"}}

        # An axis, and the quantities that reduce one
        axis:
          type: object
          additionalProperties: false
          minProperties: 1
          dependentRequired: {from: [to, step], to: [from], step: [from]}
          properties:
            from: {$ref: "#/$defs/scalar"}
            to: {$ref: "#/$defs/scalar"}
            step: {$ref: "#/$defs/scalar"}
            points: {type: array, minItems: 1, items: {$ref: "#/$defs/scalar"}}
            peak:
              type: object
              additionalProperties: false
              required: [at, when]
              properties: {at: {$ref: "#/$defs/name"}, when: {$ref: "#/$defs/name"}}
        max: {type: string}
        min: {type: string}
        sum: {type: string}
        over: {$ref: "#/$defs/name"}
        of: {$ref: "#/$defs/names"}
        where: {type: string}
        pick: {type: string}
        at: {$ref: "#/$defs/name"}

        # Geometry that a kernel works out
        kernel: {enum: [section, slices, search, gap]}
        using:
          type: object
          additionalProperties: {type: [string, number, boolean, array], minItems: 1, items: {$ref: "#/$defs/scalar"}}
        output: {type: string}

        # A table
        table:
          type: object
          additionalProperties: false
          required: [keys, columns, rows]
          properties:
            keys: {$ref: "#/$defs/headings"}
            columns: {$ref: "#/$defs/headings"}
            interpolate: {$ref: "#/$defs/flag"}
            rows:
              type: [array, string]
              minItems: 1
              items: {type: array, items: {type: [string, number, array, "null"], items: {type: [string, number]}}}

        # A placed block
        block: {$ref: "#/$defs/name"}
        with:
          type: object
          propertyNames: {$ref: "#/$defs/name"}
          additionalProperties: {$ref: "#/$defs/scalar"}

        # A check
        when: {$ref: "#/$defs/scalar"}
        require: {$ref: "#/$defs/scalar"}
        review: {$ref: "#/$defs/text"}
        unknown: {$ref: "#/$defs/text"}
        miss: {enum: [fail, unknown]}
        unless_shown: {$ref: "#/$defs/name"}
        unread: {$ref: "#/$defs/words"}
        about: {$ref: "#/$defs/words"}
        dismiss: {$ref: "#/$defs/words"}
        concern: {$ref: "#/$defs/scalar"}
        failing: {$ref: "#/$defs/words"}
        spares: {$ref: "#/$defs/words"}
        away: {$ref: "#/$defs/words"}
        exception:
          type: object
          additionalProperties: false
          required: [by]
          properties:
            by: {type: array, minItems: 1, items: {enum: [worse, absence, jump]}}
            at: {$ref: "#/$defs/scalar"}
            inputs: {$ref: "#/$defs/words"}
            items: {$ref: "#/$defs/words"}
        level: {enum: [mandatory, advice]}
        reason: {$ref: "#/$defs/text"}
        refuses: {$ref: "#/$defs/name"}
        shows: {$ref: "#/$defs/words"}
        except:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [when, status, reason]
            properties:
              when: {$ref: "#/$defs/scalar"}
              status: {enum: [pass, fail, warn, unknown, review]}
              reason: {$ref: "#/$defs/text"}

        # What mending may change
        vary:
          type: object
          additionalProperties: false
          required: [input]
          dependentRequired: {from: [to, step], to: [from], step: [from]}
          properties:
            input: {$ref: "#/$defs/name"}
            from: {$ref: "#/$defs/scalar"}
            to: {$ref: "#/$defs/scalar"}
            step: {$ref: "#/$defs/scalar"}
            among: {$ref: "#/$defs/words"}
        keep: {$ref: "#/$defs/scalar"}
        minimize: {$ref: "#/$defs/name"}

        # What a report shows
        statement: {$ref: "#/$defs/text"}
        working: {$ref: "#/$defs/words"}
        figure: {type: array, minItems: 1, items: {$ref: "#/$defs/name"}}
        plot: {$ref: "#/$defs/name"}
        shape: {enum: [polygon, line, dimension, arrow, pressure, angle, gradients, note, spot]}
        line: {$ref: "#/$defs/name"}
        points: {type: array, minItems: 1, items: {type: array, minItems: 2, maxItems: 2, items: {$ref: "#/$defs/scalar"}}}
        style: {enum: [plain, concrete, soil, rock, gravel, debris, water, ground, bar, dashed, accent, force]}
        side: {enum: [left, right, above, below, centre]}
        summary:
          type: object
          additionalProperties: false
          required: [columns, rows]
          properties:
            columns:
              type: array
              minItems: 1
              items:
                type: object
                additionalProperties: false
                properties:
                  label: {$ref: "#/$defs/text"}
                  unit: {type: string}
                  total: {$ref: "#/$defs/scalar"}
                  worked: {$ref: "#/$defs/flag"}
                  beside: {type: [string, integer], pattern: "^[0-9]{1,2}$"}
            diagram: {$ref: "#/$defs/words"}
            rows:
              type: array
              items:
                type: object
                additionalProperties: false
                required: [cells]
                properties:
                  label: {$ref: "#/$defs/text"}
                  of: {$ref: "#/$defs/names"}
                  where: {type: string}
                  worked: {$ref: "#/$defs/flag"}
                  cells: {type: array, items: {type: [string, number, "null"]}}
      dependentRequired: {max: [over], min: [over], pick: [at], output: [at], kernel: [using], of: [sum]}
