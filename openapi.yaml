openapi: 3.1.0
info:
  description: "Checks and designs reinforced-concrete columns to ACI 318, CSA A23.3 or Eurocode 2. Each\n\
    calculation is a `POST` with a JSON body, and nothing is kept between requests. Each has an example\n\
    that can be run as it stands, and a schema that explains every field.\n\n| You have | Use |\n|---|---|\n\
    | A section and its final factored forces | `/biaxial-check`, for strength alone |\n| One column with\
    \ its length, to sign off | `/column-check` |\n| One column whose bars are to be chosen | `/design`\
    \ |\n| A building, or an ETABS or SAP2000 export | `/batch` to check it, `/schedule` to design it\
    \ |\n\n- **Axes.** `b` lies along x, and `h` along y. Angles are degrees from +y toward +x.\n- **Signs.**\
    \ `P` > 0 is compression. `Mx` > 0 compresses the +y face, and `My` > 0 the +x face.\n- **Quantities.**\
    \ Write one as `\"16 in\"`, as `{\"value\": 16, \"unit\": \"in\"}`, or as a bare number in\n  the\
    \ request's `units`. A strength may be a grade, such as `\"Grade 60\"` or `\"C30/37\"`. Results are\n\
    \  plain numbers in the answer's `units`.\n- **Bar sizes.** Write `\"#9\"`, `\"#25M\"`, `\"25M\"`,\
    \ `\"T20\"`, `\"25 mm\"` or `{\"area\": \"490 mm2\"}`.\n  Keywords and units are read in any letter\
    \ case.\n- **Verdicts.** A column that fails is a 200 with `\"ok\": false`. Where an answer has a\
    \ `verdict`,\n  test that: it is `incomplete` if nothing fails, but a check that the input calls for\
    \ was not made.\n- **Codes.** Fields keep their ACI 318 names under every code. CSA A23.3 and Eurocode\
    \ 2 factor the\n  materials, so there `Pn` and `Mn` are already design resistances.\n- **Nulls.**\
    \ In a request, a null stands for a field left out. A null force, moment or eccentricity\n  is refused,\
    \ unless the same load is given another way, as `ey: null` beside `Mx`.\n- **Headers.** A body may\
    \ be sent with `Content-Encoding: gzip`. An `X-Request-ID` of your own, of\n  up to 64 letters, digits\
    \ and `_.:-`, is logged and comes back."
  title: colcheck
  version: 0.4.0
security:
- {}
- key: []
paths:
  /axial-capacity:
    post:
      operationId: axial_capacity
      summary: How much concentric load a column can carry, with the limits on its bars.
      description: 'Use it for a short column with no moment, or to see a section''s basic figures. With
        any moment, use `/uniaxial-check` or `/biaxial-check`. For a column that may be slender, use `/column-check`.


        Send the `column`. Factored `loads` add a ratio for each and the steel that they need, and a `service_load`
        adds the elastic stresses.


        `phiPn_max` is the design strength in compression, and `phiPnt` that in tension. `ok` comes only
        with loads, and speaks of strength alone: read `checks` for the limits on the bars.'
      tags:
      - section
      parameters:
      - name: format
        schema:
          type: string
          enum:
          - json
          - html
          - svg
        description: 'The form of the answer, in place of the Accept header: `json` is the answer''s fields,
          by default; `html` is a report to print; `svg` is a drawing.'
        in: query
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AxialCapacityRequest'
            example:
              column:
                section:
                  shape: rectangle
                  b: 16 in
                  h: 16 in
                concrete:
                  fc: 5 ksi
                steel:
                  fy: 60 ksi
                bars:
                  layout: perimeter
                  size: '#9'
                  nx: 4
                  ny: 2
                  cover_to_center: 2.5 in
                transverse:
                  type: tied
                  size: '#3'
                  spacing: 12 in
              loads:
              - name: 1.2D+1.6L
                P: 700 kip
              service_load: 500 kip
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AxialCapacity'
            text/html: {}
            image/svg+xml: {}
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: The five main routes
  /interaction-curve:
    post:
      operationId: interaction_curve
      summary: The P-M diagram for one direction of moment.
      description: 'Use it to plot a section''s strength, or to compare it with a hand calculation. To
        learn whether a load passes, use `/uniaxial-check` or `/biaxial-check`, which solve for that load
        and need no interpolation. For the Mx-My cut at one axial load, use `/load-contour`.


        Send the `column`, and the moment''s `angle`: 0 bends it about x, and 90 about y. The neutral
        axis turns as it must to keep the moment in that direction. For an unsymmetric section, ask for
        `both_sides`.


        `points` run from pure compression to pure tension. Plot `phiPn` against `phiMn` for the design
        curve, and `Pn` against `Mn` for the nominal one. `control_points` names the balanced point and
        its like. `?format=svg` draws the diagram.'
      tags:
      - section
      parameters:
      - name: format
        schema:
          type: string
          enum:
          - json
          - svg
        description: 'The form of the answer, in place of the Accept header: `json` is the answer''s fields,
          by default; `svg` is a drawing.'
        in: query
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InteractionCurveRequest'
            example:
              column:
                section:
                  shape: circle
                  diameter: 500 mm
                concrete:
                  fc: 35 MPa
                steel:
                  fy: 420 MPa
                bars:
                  layout: circular
                  size: 25 mm
                  count: 8
                  cover: 40 mm
                transverse:
                  type: spiral
                  size: 10 mm
                  spacing: 45 mm
              angle: 0
              points: 40
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InteractionCurve'
            image/svg+xml: {}
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: The five main routes
  /uniaxial-check:
    post:
      operationId: uniaxial_check
      summary: Whether a section carries loads that each bend it about one axis.
      description: 'Use it when your forces are final, with any second-order moments in them. A load with
        both Mx and My is refused: use `/biaxial-check`. For slenderness, shear and detailing too, use
        `/column-check`.


        Send the `column` and its factored `loads`, each with `P` and one of `Mx`, `My`, `ey` and `ex`.
        The solution is that of `/biaxial-check`, so it holds for unsymmetric sections too.


        A load''s `ratio` is demand over capacity, with P and the moment scaled together until they reach
        the design strength. Above 1 fails. `phiMn_at_P` is the moment strength with P held. `ok` speaks
        of the section''s strength alone. `?format=html` gives the working as a report.'
      tags:
      - section
      parameters:
      - name: format
        schema:
          type: string
          enum:
          - json
          - html
          - svg
        description: 'The form of the answer, in place of the Accept header: `json` is the answer''s fields,
          by default; `html` is a report to print; `svg` is a drawing.'
        in: query
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UniaxialCheckRequest'
            example:
              code: ACI 318-19
              units: US
              column:
                section:
                  shape: rectangle
                  b: 16 in
                  h: 16 in
                concrete:
                  fc: 5 ksi
                steel:
                  fy: 60 ksi
                bars:
                  layout: perimeter
                  size: '#9'
                  nx: 4
                  ny: 2
                  cover_to_center: 2.5 in
                transverse:
                  type: tied
                  size: '#3'
                  spacing: 12 in
              loads:
              - name: 1.2D+1.6L
                P: 500
                Mx: 150
              - name: 0.9D+W
                P: 120
                ex: 1'-2"
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SectionCheck'
            text/html: {}
            image/svg+xml: {}
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: The five main routes
  /biaxial-check:
    post:
      operationId: biaxial_check
      summary: Whether a section carries loads that bend it about both axes.
      description: 'Use it when your forces are final, with any second-order moments in them. It takes
        loads about one axis too. For slenderness, shear and detailing, use `/column-check`, and for many
        columns `/batch`.


        Send the `column` and its factored `loads`, each with `P`, `Mx` and `My`, or with the eccentricities
        `ey` and `ex`. Strain compatibility is solved exactly, for any outline and any bars. `methods`
        adds Bresler''s hand methods, which never decide the result.


        A load''s `ratio` is demand over capacity, with P and both moments scaled together until they
        reach the design surface. Above 1 fails. The answer''s own `ratio` is that of the `governing`
        load, and `ok` speaks of the section''s strength alone. `?format=html` gives the working as a
        report.'
      tags:
      - section
      parameters:
      - name: format
        schema:
          type: string
          enum:
          - json
          - html
          - svg
        description: 'The form of the answer, in place of the Accept header: `json` is the answer''s fields,
          by default; `html` is a report to print; `svg` is a drawing.'
        in: query
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BiaxialCheckRequest'
            example:
              column:
                section:
                  shape: rectangle
                  b: 16 in
                  h: 16 in
                concrete:
                  fc: 5 ksi
                steel:
                  fy: 60 ksi
                bars:
                  layout: perimeter
                  size: '#9'
                  nx: 4
                  ny: 2
                  cover_to_center: 2.5 in
                transverse:
                  type: tied
                  size: '#3'
                  spacing: 12 in
              loads:
              - name: 1.2D+1.6L
                P: 500 kip
                Mx: 120 kip-ft
                My: 40 kip-ft
              methods:
              - reciprocal_load
              - load_contour
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SectionCheck'
            text/html: {}
            image/svg+xml: {}
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: The five main routes
  /tie-spacing:
    post:
      operationId: tie_spacing
      summary: 'What ties or spiral a column needs: their size, spacing and arrangement.'
      description: 'Use it to detail the ties of a column whose bars are chosen. To check them with the
        whole member, or for the shear that hinges induce, use `/column-check`. To have bars and ties
        chosen together, use `/design`.


        Send the `column`. Its `transverse` may name a size or a spiral, and a `spacing` there is checked.
        `loads` add the limits for shear. A seismic `frame` adds those for confinement, and needs `loads`
        and `lu`.


        `max_spacing` is the least of `limits`, `governs` names it, and `recommended_spacing` is a round
        figure within it. `crossties` lists the bars that need one. Where the ends are tied more closely,
        those figures hold over `confined_length`, and `mid_zone` has the rest.'
      tags:
      - member
      parameters:
      - name: format
        schema:
          type: string
          enum:
          - json
          - html
          - svg
        description: 'The form of the answer, in place of the Accept header: `json` is the answer''s fields,
          by default; `html` is a report to print; `svg` is a drawing.'
        in: query
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TieSpacingRequest'
            example:
              column:
                section:
                  shape: rectangle
                  b: 24 in
                  h: 24 in
                concrete:
                  fc: 5 ksi
                steel:
                  fy: 60 ksi
                bars:
                  layout: perimeter
                  size: '#8'
                  nx: 3
                  ny: 3
                  cover: 1.5 in
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TieSpacing'
            text/html: {}
            image/svg+xml: {}
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: The five main routes
  /column-check:
    post:
      operationId: column_check
      summary: One verdict on slenderness, strength, shear and detailing.
      description: 'Use it to sign off one column. For a section''s strength alone, use `/biaxial-check`.
        To have the bars chosen, use `/design`, and for many columns `/batch`.


        Send the `column` with its ties, its `slenderness`, and either first-order factored `loads` or
        `service_loads` to be combined. The moments are magnified as the code asks.


        Test `verdict`. If it is `fail`, `failed` names the checks. If it is `incomplete`, `open` says
        what to give. `ratio` covers only axial load, bending and buckling. `?format=html` works each
        check as a report.'
      tags:
      - member
      parameters:
      - name: format
        schema:
          type: string
          enum:
          - json
          - html
          - svg
        description: 'The form of the answer, in place of the Accept header: `json` is the answer''s fields,
          by default; `html` is a report to print; `svg` is a drawing.'
        in: query
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ColumnCheckRequest'
            example:
              units: US
              column:
                section:
                  shape: rectangle
                  b: 18 in
                  h: 18 in
                concrete:
                  fc: 5 ksi
                  aggregate: 3/4 in
                steel:
                  fy: 60 ksi
                bars:
                  layout: perimeter
                  size: '#9'
                  nx: 3
                  ny: 3
                  cover: 1.5 in
                transverse:
                  size: '#3'
                  spacing: 7 in
                  crossties:
                  - 1
                  - 3
                  - 5
                  - 7
              slenderness:
                x:
                  lu: 16 ft
                y:
                  lu: 16 ft
                  psi_top: 2
                  psi_bottom: 1
              service_loads:
                D:
                  P: 220
                  Mx_top: 45
                  Mx_bottom: 20
                  My_top: 12
                  My_bottom: -6
                  Vy: 1.6
                L:
                  P: 130
                  P_min: 60
                  Mx_top: 38
                  Mx_bottom: 15
                  Vy: 1.4
                  sustained: 0.25
                W:
                  P: 25
                  My_top: 70
                  My_bottom: -70
                  Vx: 8.8
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ColumnCheck'
            text/html: {}
            image/svg+xml: {}
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: A whole member
  /design:
    post:
      operationId: design
      summary: The lightest bars and ties that pass, or the section's size for a steel ratio.
      description: Use it for one column whose bars are open. It takes the request of `/column-check`,
        with only a `layout` and a cover in `bars`, and its answer's `column` passes that check. For a
        building, use `/schedule`.
      tags:
      - member
      parameters:
      - name: format
        schema:
          type: string
          enum:
          - json
          - html
          - svg
        description: 'The form of the answer, in place of the Accept header: `json` is the answer''s fields,
          by default; `html` is a report to print; `svg` is a drawing.'
        in: query
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DesignRequest'
            example:
              units: US
              column:
                section:
                  shape: rectangle
                  b: 20 in
                  h: 25 in
                concrete:
                  fc: 4 ksi
                steel:
                  fy: 60 ksi
                bars:
                  layout: perimeter
                  cover: 1.5 in
              slenderness:
                lu: 9 ft
              candidates:
                rho_max: 0.04
              loads:
              - name: full live load
                P: 799 kip
                Mx: 566 kip-ft
              - name: no roof live load
                P: 532 kip
                Mx: 566 kip-ft
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Design'
            text/html: {}
            image/svg+xml: {}
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: A whole member
  /splice:
    post:
      operationId: splice
      summary: The class and length of a lap, with the rules on congestion, offsets and end bearing.
      description: Use it for a column whose bars are chosen, since `/column-check` leaves laps out. For
        every splice of a building, use `/schedule`.
      tags:
      - member
      parameters:
      - name: format
        schema:
          type: string
          enum:
          - json
          - html
          - svg
        description: 'The form of the answer, in place of the Accept header: `json` is the answer''s fields,
          by default; `html` is a report to print; `svg` is a drawing.'
        in: query
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SpliceRequest'
            example:
              units: US
              column:
                section:
                  shape: rectangle
                  b: 18 in
                  h: 18 in
                concrete:
                  fc: 5 ksi
                steel:
                  fy: 60 ksi
                bars:
                  layout: perimeter
                  size: '#9'
                  nx: 3
                  ny: 3
                  cover: 1.5 in
                transverse:
                  size: '#3'
                  spacing: 12 in
                  crossties: all
              loads:
              - P: 600 kip
                Mx: 60 kip-ft
              - P: 200 kip
                Mx: 180 kip-ft
              offset_bend:
                offset: 1.25 in
                length: 10 in
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Splice'
            text/html: {}
            image/svg+xml: {}
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: A whole member
  /joint-check:
    post:
      operationId: joint_check
      summary: A joint's shear, depth and ties, the strong column, and a floor weaker than its column.
      description: Use it for one joint of beams and columns, under ACI 318-14 or later. Under any other
        code the verdict is `incomplete`. For the columns themselves, use `/column-check`. With a `structure`,
        `/batch` at scope `member` checks every joint.
      tags:
      - joint
      parameters:
      - name: format
        schema:
          type: string
          enum:
          - json
          - html
          - svg
        description: 'The form of the answer, in place of the Accept header: `json` is the answer''s fields,
          by default; `html` is a report to print; `svg` is a drawing.'
        in: query
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/JointCheckRequest'
            example:
              units: US
              frame: special
              column:
                section:
                  shape: rectangle
                  b: 24 in
                  h: 24 in
                concrete:
                  fc: 5 ksi
                steel:
                  fy: 60 ksi
                bars:
                  layout: perimeter
                  size: '#9'
                  nx: 4
                  ny: 4
                  cover: 1.5 in
                transverse:
                  size: '#4'
                  spacing: 4 in
                  crossties: all
              beams:
                +y:
                  b: 20
                  h: 26
                  d: 23.5
                  top_steel: 4.0
                  bottom_steel: 2.4
                  bar_size: '#9'
                -y:
                  b: 20
                  h: 26
                  d: 23.5
                  top_steel: 4.0
                  bottom_steel: 2.4
                  bar_size: '#9'
                +x:
                  b: 18
                  h: 24
                  d: 21.5
                  top_steel: 3.0
                  bottom_steel: 1.8
                  bar_size: '#8'
              height: 12 ft
              loads:
              - P: 300
                P_above: 240
              - P: 800
                P_above: 690
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JointCheck'
            text/html: {}
            image/svg+xml: {}
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: A whole member
  /batch:
    post:
      operationId: batch
      summary: Check many members, from JSON or from an analysis export.
      description: 'Use it for a building whose bars are known. To have them chosen, use `/schedule`.
        For one column with all its working, use `/column-check`.


        Send each kind of column once in `column_types`, and the `members` with their loads. Or send multipart/form-data,
        with the `forces` as a table, and the `model` as JSON or as an ETABS or SAP2000 `export`. Shear
        and detailing are checked only at `scope` `member`.


        Test `verdict`, of the whole and of each member. A member that has a fault comes back with `errors`,
        and the others are still checked.'
      tags:
      - building
      parameters:
      - name: format
        schema:
          type: string
          enum:
          - json
          - html
          - book
          - csv
          - xlsx
        description: 'The form of the answer, in place of the Accept header: `json` is the answer''s fields,
          by default; `html` is a report to print; `book` is the calculation book, as HTML; `csv` is a
          line for each member; `xlsx` is a workbook.'
        in: query
      - name: member
        schema:
          type: string
        description: With `format=html`, a member's id. The page is then that member's full report.
        in: query
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchRequest'
            example:
              units: US
              column_types:
                C1:
                  section:
                    shape: rectangle
                    b: 16 in
                    h: 16 in
                  concrete:
                    fc: 5 ksi
                  steel:
                    fy: 60 ksi
                  bars:
                    layout: perimeter
                    size: '#9'
                    nx: 3
                    ny: 3
                    cover: 1.5 in
              members:
              - id: L2/A1
                type: C1
                slenderness:
                  lu: 8 ft
                loads:
                - name: 1.2D+1.6L
                  P: 420
                  Mx: 95
                  My: 40
              - id: L1/A1
                type: C1
                slenderness:
                  x:
                    lu: 11 ft
                  y:
                    lu: 11 ft
                loads:
                - name: 1.2D+1.6L
                  P: 560
                  Mx_top: 80
                  Mx_bottom: -40
                  sustained: 0.6
          multipart/form-data:
            schema:
              type: object
              properties:
                model:
                  type: string
                  description: The route's JSON, as text or as a file. It is laid over a file that is
                    imported, and then needs only what you add or change.
                forces:
                  type: string
                  format: binary
                  description: A table of the columns' forces, from ETABS or SAP2000 or with plain headings,
                    as a workbook or as text. Leave it out if `export` holds the forces.
                export:
                  type: string
                  format: binary
                  description: An ETABS .e2k or a SAP2000 .s2k file, or either program's workbook. It
                    gives the sections, the members and the structure.
                design:
                  type: string
                  format: binary
                  description: ETABS's design tables. They set its required steel beside ours, and give
                    the beams theirs.
              additionalProperties: false
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
            text/html: {}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: A whole building
  /schedule:
    post:
      operationId: schedule
      summary: Choose the cages of a building, with the least steel that passes every member.
      description: 'Use it for a building whose bars are open. To check bars that are known, use `/batch`,
        and for one column `/design`.


        It takes what `/batch` takes. A type whose `bars` give only a layout and a cover has its cages
        chosen. Any other is kept and checked. With an earlier answer as the part `previous`, each cage
        that still passes is kept.


        `marks` are the cages, and each of the `members` names its own, or gives the `reason` that it
        has none. With a `structure`, each column line is designed whole, with its `splices` and its `bars`.'
      tags:
      - scheduling
      parameters:
      - name: format
        schema:
          type: string
          enum:
          - json
          - html
          - book
          - xlsx
          - dxf
          - ifc
        description: 'The form of the answer, in place of the Accept header: `json` is the answer''s fields,
          by default; `html` is a report to print; `book` is the calculation book, as HTML; `xlsx` is
          a workbook; `dxf` is the schedule''s drawings, for CAD; `ifc` is an IFC4 model of a schedule
          by line, if the service has its `ifc` extra.'
        in: query
      - name: member
        schema:
          type: string
        description: With `format=html`, a member's id. The page is then that member's full report.
        in: query
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ScheduleRequest'
            example:
              units: US
              column_types:
                C1:
                  section:
                    shape: rectangle
                    b: 16 in
                    h: 16 in
                  concrete:
                    fc: 5 ksi
                  steel:
                    fy: 60 ksi
                  bars:
                    layout: perimeter
                    cover: 1.5 in
              slenderness:
                lu: 11 ft
              marks_per_type: 2
              members:
              - id: L2/A1
                type: C1
                loads:
                - name: 1.2D+1.6L
                  P: 420
                  Mx: 95
                  My: 40
              - id: L1/A1
                type: C1
                loads:
                - name: 1.2D+1.6L
                  P: 560
                  Mx_top: 80
                  Mx_bottom: -40
                  sustained: 0.6
          multipart/form-data:
            schema:
              type: object
              properties:
                model:
                  type: string
                  description: The route's JSON, as text or as a file. It is laid over a file that is
                    imported, and then needs only what you add or change.
                forces:
                  type: string
                  format: binary
                  description: A table of the columns' forces, from ETABS or SAP2000 or with plain headings,
                    as a workbook or as text. Leave it out if `export` holds the forces.
                export:
                  type: string
                  format: binary
                  description: An ETABS .e2k or a SAP2000 .s2k file, or either program's workbook. It
                    gives the sections, the members and the structure.
                design:
                  type: string
                  format: binary
                  description: ETABS's design tables. They set its required steel beside ours, and give
                    the beams theirs.
                previous:
                  type: string
                  format: binary
                  contentMediaType: application/json
                  description: An earlier JSON answer. Its cages are kept, with their names, where they
                    pass.
              additionalProperties: false
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Schedule'
            text/html: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
            image/vnd.dxf: {}
            application/x-step: {}
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: A whole building
  /layout:
    post:
      operationId: layout
      summary: Give a building's geometry as it was read, with the lengths that were found, to draw it.
      description: Use it to see that a model was understood. It takes what `/batch` takes, and checks
        nothing. A model with no places has no `columns`.
      tags:
      - layout
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchRequest'
            example:
              units: SI
              column_types:
                C:
                  section:
                    shape: rectangle
                    b: 400
                    h: 600
                  concrete:
                    fc: 30
                  steel:
                    fy: 420
                  bars:
                    layout: perimeter
                    size: 25 mm
                    nx: 3
                    ny: 3
                    cover: 40
              members:
              - id: L1/A
                type: C
                bottom:
                  x: 0
                  y: 0
                  z: 0
                top:
                  x: 0
                  y: 0
                  z: 3500
                plan_angle: 90
                loads:
                - P: 1200
              structure:
                slabs:
                - z: 3500
                  thickness: 250
                  continues: true
                  outline:
                  - x: -3000
                    y: -3000
                  - x: 3000
                    y: -3000
                  - x: 0
                    y: 3000
                supports:
                - at:
                    x: 0
                    y: 0
                    z: 0
                  kind: fixed
          multipart/form-data:
            schema:
              type: object
              properties:
                model:
                  type: string
                  description: The route's JSON, as text or as a file. It is laid over a file that is
                    imported, and then needs only what you add or change.
                forces:
                  type: string
                  format: binary
                  description: A table of the columns' forces, from ETABS or SAP2000 or with plain headings,
                    as a workbook or as text. Leave it out if `export` holds the forces.
                export:
                  type: string
                  format: binary
                  description: An ETABS .e2k or a SAP2000 .s2k file, or either program's workbook. It
                    gives the sections, the members and the structure.
                design:
                  type: string
                  format: binary
                  description: ETABS's design tables. They set its required steel beside ours, and give
                    the beams theirs.
              additionalProperties: false
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Layout'
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: A whole building
  /section-state:
    post:
      operationId: section_state
      summary: One strain state, with the working bar by bar.
      description: 'Use it to follow a result by hand: send the `c` and the `neutral_axis_angle` of a
        check or a curve. It checks no load. To find the state that a load reaches, use `/biaxial-check`.'
      tags:
      - section
      parameters:
      - name: format
        schema:
          type: string
          enum:
          - json
          - svg
        description: 'The form of the answer, in place of the Accept header: `json` is the answer''s fields,
          by default; `svg` is a drawing.'
        in: query
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SectionStateRequest'
            example:
              units: SI
              column:
                section:
                  shape: polygon
                  outline:
                  - x: 0
                    y: 0
                  - x: 700
                    y: 0
                  - x: 700
                    y: 300
                  - x: 300
                    y: 300
                  - x: 300
                    y: 700
                  - x: 0
                    y: 700
                concrete:
                  fc: 30
                steel:
                  fy: 420
                bars:
                  layout: explicit
                  bars:
                  - x: 65
                    y: 65
                    size: 25 mm
                  - x: 235
                    y: 65
                    size: 25 mm
                  - x: 635
                    y: 65
                    size: 25 mm
                  - x: 635
                    y: 235
                    size: 25 mm
                  - x: 235
                    y: 235
                    size: 25 mm
                  - x: 235
                    y: 635
                    size: 25 mm
                  - x: 65
                    y: 635
                    size: 25 mm
                  - x: 65
                    y: 235
                    size: 25 mm
              c: 350
              neutral_axis_angle: 30
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SectionState'
            image/svg+xml: {}
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: Charts and strain states
  /load-contour:
    post:
      operationId: load_contour
      summary: The Mx-My cut of the design surface at one axial load.
      description: Use it to plot the moments that a section carries with one P. For a load's ratio, use
        `/biaxial-check`, and for a P-M diagram `/interaction-curve`.
      tags:
      - section
      parameters:
      - name: format
        schema:
          type: string
          enum:
          - json
          - svg
        description: 'The form of the answer, in place of the Accept header: `json` is the answer''s fields,
          by default; `svg` is a drawing.'
        in: query
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LoadContourRequest'
            example:
              column:
                section:
                  shape: rectangle
                  b: 16 in
                  h: 16 in
                concrete:
                  fc: 5 ksi
                steel:
                  fy: 60 ksi
                bars:
                  layout: perimeter
                  size: '#9'
                  nx: 4
                  ny: 2
                  cover_to_center: 2.5 in
                transverse:
                  type: tied
                  size: '#3'
                  spacing: 12 in
              P: 500 kip
              points: 24
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Contour'
            image/svg+xml: {}
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: Charts and strain states
  /interaction-surface:
    post:
      operationId: interaction_surface
      summary: The whole surface, nominal and design, as a closed triangle mesh.
      description: Use it to draw a section's strength in three dimensions. The mesh is exact only at
        its vertices, so check loads with `/biaxial-check`.
      tags:
      - section
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InteractionSurfaceRequest'
            example:
              column:
                section:
                  shape: rectangle
                  b: 16 in
                  h: 16 in
                concrete:
                  fc: 5 ksi
                steel:
                  fy: 60 ksi
                bars:
                  layout: perimeter
                  size: '#9'
                  nx: 4
                  ny: 2
                  cover_to_center: 2.5 in
                transverse:
                  type: tied
                  size: '#3'
                  spacing: 12 in
              meridians: 12
              points: 10
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InteractionSurface'
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: Charts and strain states
  /design-chart:
    post:
      operationId: design_chart
      summary: Kn-Rn curves for 1% to 8% steel, and the ratio that a point needs.
      description: Use it in place of a textbook's chart, before a section is chosen. It is for bending
        about one axis, with no slenderness. For real bars, use `/design`.
      tags:
      - member
      parameters:
      - name: format
        schema:
          type: string
          enum:
          - json
          - svg
        description: 'The form of the answer, in place of the Accept header: `json` is the answer''s fields,
          by default; `svg` is a drawing.'
        in: query
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DesignChartRequest'
            example:
              pattern: four_faces
              gamma: 0.8
              concrete:
                fc: 4 ksi
              steel:
                fy: 60 ksi
              Kn: 0.615
              Rn: 0.209
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DesignChart'
            image/svg+xml: {}
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: Charts and strain states
  /import:
    post:
      operationId: import_file
      summary: Turn another program's file into a request.
      description: 'Use it for an spColumn .cti or a DXF drawing, or to see and edit what is read from
        an ETABS or SAP2000 model. Nothing is checked: post the `request` to the `route`. To check a building
        in one step, send its file to `/batch` as `export`.'
      tags:
      - files
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
                  description: An ETABS, SAP2000, spColumn or DXF file, which is known by its content.
                length_unit:
                  type: string
                  description: 'The unit of a DXF drawing, such as mm. Default: the drawing''s own.'
                model:
                  type: string
                  description: The route's JSON, as text or as a file. It is laid over a file that is
                    imported, and then needs only what you add or change.
              additionalProperties: false
              required:
              - file
      responses:
        '200':
          description: The request, ready to post.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Imported'
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: Files and tables
  /load-table:
    post:
      operationId: load_table
      summary: Read one column's loads from cells copied out of a spreadsheet.
      description: 'Use it for text that a user pastes. Headings such as `Combo`, `Pu (kip)` or `Mx top`
        place the columns, and their units may stand beside them or in a second row. Nothing is checked:
        send the `loads` to a route that does. A building''s force table goes to `/batch`.'
      tags:
      - load_table
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LoadTableRequest'
            example:
              text: "Combo\tPu (kip)\tMux (kip-ft)\n1.4D\t420\t\n1.2D+1.6L\t600\t165"
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LoadTable'
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: Files and tables
  /buckling:
    post:
      operationId: buckling
      summary: Buckling of a steel, aluminum, iron or timber column, by one formula.
      description: Use it for a plain strut under axial load. For a reinforced-concrete column, use `/column-check`,
        and for steel with concrete `/composite-column`.
      tags:
      - handbook
      parameters:
      - name: format
        schema:
          type: string
          enum:
          - json
          - html
        description: 'The form of the answer, in place of the Accept header: `json` is the answer''s fields,
          by default; `html` is a report to print.'
        in: query
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BucklingRequest'
            example:
              method: aisc_360
              area: 14.4 in2
              r: 2.54 in
              length: 15 ft
              ends: pinned-pinned
              Fy: 50 ksi
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Buckling'
            text/html: {}
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: Handbook formulas
  /eccentric-stress:
    post:
      operationId: eccentric_stress
      summary: Elastic stress and the kern of any section, with or without tension.
      description: Use it for a footing, masonry or any plain section under a service load. It takes no
        bars and checks no limit. For a reinforced section's strength, use `/biaxial-check`.
      tags:
      - handbook
      parameters:
      - name: format
        schema:
          type: string
          enum:
          - json
          - html
        description: 'The form of the answer, in place of the Accept header: `json` is the answer''s fields,
          by default; `html` is a report to print.'
        in: query
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EccentricStressRequest'
            example:
              section:
                shape: rectangle
                b: 1.2 m
                h: 0.8 m
              P: 450 kN
              ex: 0.3 m
              ey: 0.1 m
              tension: false
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EccentricStress'
            text/html: {}
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: Handbook formulas
  /base-plate:
    post:
      operationId: base_plate
      summary: Size or check a base plate under a wide-flange column.
      description: Use it for a concentric load on a concrete support. Moment, shear and anchors are not
        checked. For the steel column itself, use `/buckling`.
      tags:
      - handbook
      parameters:
      - name: format
        schema:
          type: string
          enum:
          - json
          - html
        description: 'The form of the answer, in place of the Accept header: `json` is the answer''s fields,
          by default; `html` is a report to print.'
        in: query
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BasePlateRequest'
            example:
              d: 12.7 in
              bf: 12.2 in
              P: 690 kip
              fc: 3 ksi
              Fy: 50 ksi
              A2: 576 in2
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BasePlate'
            text/html: {}
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: Handbook formulas
  /composite-column:
    post:
      operationId: composite_column
      summary: Axial strength of an encased shape, or of a filled tube or pipe.
      description: Use it for structural steel that acts with concrete, with no bending. For concrete
        with bars alone, use `/axial-capacity`, and for bare steel `/buckling`.
      tags:
      - handbook
      parameters:
      - name: format
        schema:
          type: string
          enum:
          - json
          - html
        description: 'The form of the answer, in place of the Accept header: `json` is the answer''s fields,
          by default; `html` is a report to print.'
        in: query
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompositeColumnRequest'
            example:
              units: US
              section:
                shape: rectangle
                b: 24
                h: 24
              core:
                type: encased
                As: 13.3
                Ix: 248
                Iy: 53.4
                d: 10.1
                bf: 8.02
                Fy: 50
              concrete:
                fc: 5
              bars:
                layout: perimeter
                size: '#8'
                nx: 3
                ny: 3
                cover_to_center: 2.5
              steel:
                fy: 60
              transverse:
                size: '#3'
                spacing: 12
              length: 14 ft
              k: 1
              P: 1560
      responses:
        '200':
          description: The result, pass or fail.
          headers:
            X-Request-ID:
              $ref: '#/components/headers/X-Request-ID'
            X-Colcheck-Version:
              $ref: '#/components/headers/X-Colcheck-Version'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CompositeColumn'
            text/html: {}
        '400':
          description: The body is not readable. For JSON, `line` and `column` say where.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit, which `limit` names. Split the work.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong or impossible. `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: 'The service is too busy, or is stopping. Nothing was checked: send it again.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait before sending it again.
        default:
          description: 'Any other error: 401 for a missing key, 406 for a format that is not offered,
            408 for a body that came too slowly, 415 for a compression other than gzip.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      x-group: Handbook formulas
  /health:
    get:
      operationId: health
      summary: The service's version and limits.
      description: Use it as a readiness probe, or to size your requests. It needs no key. For counts
        of requests, use `/metrics`.
      tags:
      - service
      responses:
        '200':
          description: The service's version and limits.
          content:
            application/json:
              schema:
                type: object
                properties:
                  status:
                    type: string
                    description: Always `ok`, since a service that is not ready does not answer.
                  version:
                    type: string
                    description: The release of colcheck that answered.
                  limits:
                    type: object
                    additionalProperties:
                      type: integer
                    description: The bounds on one request, by name. A 413 names the one that was passed.
              example:
                status: ok
                version: 0.4.0
                limits:
                  max_bars: 2000
      x-group: The service
  /metrics:
    get:
      operationId: metrics
      summary: Counts and times of requests, for Prometheus.
      description: Use it to watch the service's load, by route and status. To test that it is up, use
        `/health`.
      tags:
      - service
      responses:
        '200':
          description: Counts and times of requests, for Prometheus.
          content:
            text/plain:
              schema:
                type: string
      x-group: The service
components:
  schemas:
    CodeChoice:
      type: string
      enum:
      - ACI 318-02
      - ACI 318-05
      - ACI 318-08
      - ACI 318-11
      - ACI 318-14
      - ACI 318-19
      - ACI 318-25
      - ACI 318M-02
      - ACI 318M-05
      - ACI 318M-08
      - ACI 318M-11
      - ACI 318M-14
      - ACI 318M-19
      - ACI 318M-25
      - EN 1992-1-1:2004
      - CSA A23.3-04
      - CSA A23.3-14
      - CSA A23.3-19
    RectangleSection:
      type: object
      properties:
        shape:
          description: A solid `rectangle`, centred on the origin.
          type: string
          enum:
          - rectangle
        b:
          description: Length. The width of the section, along x.
          $ref: '#/components/schemas/Quantity'
        h:
          description: Length. The depth of the section, along y. Mx bends it over this depth.
          $ref: '#/components/schemas/Quantity'
      required:
      - b
      - h
      - shape
      additionalProperties: false
    CircleSection:
      type: object
      properties:
        shape:
          description: A `circle` or a ring, centred on the origin.
          type: string
          enum:
          - circle
        diameter:
          description: Length. Across the outside of the section.
          $ref: '#/components/schemas/Quantity'
        inner_diameter:
          description: 'Length. Of the concentric hole, for a ring. Default: no hole.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      required:
      - diameter
      - shape
      additionalProperties: false
    Vertex:
      type: object
      properties:
        x:
          description: Length. Its coordinate along the section's x axis.
          $ref: '#/components/schemas/Quantity'
        y:
          description: Length. Its coordinate along the section's y axis.
          $ref: '#/components/schemas/Quantity'
      required:
      - x
      - y
      additionalProperties: false
    PolygonSection:
      type: object
      properties:
        shape:
          description: Any `polygon` that does not cross itself. It may lie anywhere.
          type: string
          enum:
          - polygon
        outline:
          type: array
          description: The corners of the concrete in order, in either winding, closed or not.
          minItems: 3
          items:
            $ref: '#/components/schemas/Vertex'
        holes:
          type:
          - array
          - 'null'
          description: 'The corners of each opening within the outline. Default: none.'
          items:
            type: array
            minItems: 3
            items:
              $ref: '#/components/schemas/Vertex'
      required:
      - outline
      - shape
      additionalProperties: false
    ExposureChoice:
      type: string
      enum:
      - interior
      - weather
      - cast_against_ground
    Concrete:
      type: object
      properties:
        fc:
          description: 'Stress. The specified cylinder strength: f''c, or fck in Eurocode 2. It may be
            a class, as C30/37.'
          $ref: '#/components/schemas/Quantity'
        Ec:
          description: 'Stress. Modulus of elasticity. Default: the code''s, for normal weight. A slender
            lightweight column needs it.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        lambda:
          description: 'The factor on sqrt(f''c) for lightweight concrete. Default: 1, for normal weight.'
          type:
          - number
          - 'null'
          minimum: 0.75
          maximum: 1
        aggregate:
          description: Length. Its nominal maximum size, which sets the least clear spacings. Left out,
            about 20 mm (3/4 in) is assumed.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        exposure:
          description: 'It sets the least cover: `interior` (the default), exposed to the `weather`, or
            `cast_against_ground`.'
          oneOf:
          - $ref: '#/components/schemas/ExposureChoice'
          - type: 'null'
        unit_weight:
          description: Density. As in 24 kN/m3. It only holds a force table against its model, and adds
            no load.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      required:
      - fc
      additionalProperties: false
    Steel:
      type: object
      properties:
        fy:
          description: 'Stress. Yield strength of the longitudinal bars: fy, or fyk in Eurocode 2. Above
            the code''s cap it is used at the cap.'
          $ref: '#/components/schemas/Quantity'
        fyt:
          description: 'Stress. Yield strength of the ties or spiral: fyt, or fywk in Eurocode 2. Default:
            `fy`, within the code''s caps.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        Es:
          description: 'Stress. The bars'' modulus of elasticity. Default: 29,000 ksi or 200,000 MPa.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      required:
      - fy
      additionalProperties: false
    PerimeterBars:
      type: object
      properties:
        cover:
          description: Length. Clear, from the face to the outside of the ties. Give this or `cover_to_center`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        cover_to_center:
          description: Length. From the face to the bars' centres, in place of `cover`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        layout:
          description: '`perimeter`: bars along the faces, numbered from 0 anticlockwise from the corner
            at (-x, -y).'
          type: string
          enum:
          - perimeter
        size:
          description: Of every longitudinal bar, unless `corner_size` is given.
          $ref: '#/components/schemas/BarSize'
        corner_size:
          description: 'Of the four corner bars of a rectangle. Default: `size`.'
          oneOf:
          - $ref: '#/components/schemas/BarSize'
          - type: 'null'
        nx:
          description: The bars on each face of width b, with both corners.
          type:
          - integer
          - 'null'
          minimum: 2
        ny:
          description: The bars on each face of depth h, with both corners.
          type:
          - integer
          - 'null'
          minimum: 2
        spacing:
          description: Length. The greatest between bars along each edge, with one in every corner. In
            place of nx and ny. A polygon needs it.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        bundle:
          default: 1
          description: How many bars are bundled at each position.
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 4
      required:
      - layout
      - size
      additionalProperties: false
    CircularBars:
      type: object
      properties:
        cover:
          description: Length. Clear, from the face to the outside of the ties. Give this or `cover_to_center`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        cover_to_center:
          description: Length. From the face to the bars' centres, in place of `cover`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        layout:
          description: '`circular`: bars evenly spaced on a circle, numbered from 0 clockwise from the
            first.'
          type: string
          enum:
          - circular
        size:
          description: Of every longitudinal bar.
          $ref: '#/components/schemas/BarSize'
        count:
          description: The number of bar positions round the circle.
          type: integer
          minimum: 2
        start_angle:
          default: 0.0
          description: Where the first bar stands, in degrees from +y toward +x.
          type:
          - number
          - 'null'
          minimum: -1000000000.0
          maximum: 1000000000.0
        bundle:
          default: 1
          description: How many bars are bundled at each position.
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 4
      required:
      - count
      - layout
      - size
      additionalProperties: false
    Bar:
      type: object
      properties:
        x:
          description: Length. Its coordinate along the section's x axis.
          $ref: '#/components/schemas/Quantity'
        y:
          description: Length. Its coordinate along the section's y axis.
          $ref: '#/components/schemas/Quantity'
        size:
          description: Of this longitudinal bar, whose centre is at x and y.
          $ref: '#/components/schemas/BarSize'
      required:
      - size
      - x
      - y
      additionalProperties: false
    ExplicitBars:
      type: object
      properties:
        layout:
          description: '`explicit`: each bar has its own place and size.'
          type: string
          enum:
          - explicit
        bars:
          type: array
          description: In the section's coordinates, numbered from 0 as listed. Bars that touch are a
            bundle.
          minItems: 1
          items:
            $ref: '#/components/schemas/Bar'
      required:
      - bars
      - layout
      additionalProperties: false
    TypeChoice:
      type: string
      enum:
      - tied
      - spiral
    Transverse:
      type: object
      properties:
        type:
          description: '`tied`: ties, hoops or links. `spiral`: a continuous spiral, which earns its own
            factors only if it meets the code. Default: `tied`.'
          oneOf:
          - $ref: '#/components/schemas/TypeChoice'
          - type: 'null'
        size:
          description: 'The bar that the ties or the spiral are bent from. Default: the smallest allowed.'
          oneOf:
          - $ref: '#/components/schemas/BarSize'
          - type: 'null'
        spacing:
          description: Length. Centre to centre along the column; the pitch, for a spiral. Left out, the
            ties carry no shear, and the answer gives the widest spacing allowed.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        mid_spacing:
          description: 'Length. Between the end zones of a seismic frame, or of Eurocode 2. Default: `spacing`.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        crossties:
          description: The bars, by index from 0, that a crosstie or an inner hoop holds; or `all` or
            `none`. Left out, those that the code needs are assumed, but carry no shear.
          oneOf:
          - type: string
            pattern: ^(all|none)$
          - type: array
            items:
              type: integer
              minimum: 0
          - type: 'null'
        first_tie:
          description: Length. From the top of the slab or footing to the lowest tie. Left out, it is
            not checked.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        last_tie:
          description: Length. From the highest tie to the lowest steel of the slab above. Left out, it
            is not checked.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      additionalProperties: false
    Column:
      type: object
      properties:
        section:
          description: The outline of the concrete. Its `shape` says which fields it takes.
          oneOf:
          - $ref: '#/components/schemas/RectangleSection'
          - $ref: '#/components/schemas/CircleSection'
          - $ref: '#/components/schemas/PolygonSection'
          discriminator:
            propertyName: shape
            mapping:
              rectangle: '#/components/schemas/RectangleSection'
              circle: '#/components/schemas/CircleSection'
              polygon: '#/components/schemas/PolygonSection'
        concrete:
          description: The concrete's strength, and what else is known of it.
          $ref: '#/components/schemas/Concrete'
        steel:
          description: The grades of the bars and of the ties.
          $ref: '#/components/schemas/Steel'
        bars:
          description: The longitudinal bars. Their `layout` says which fields they take.
          oneOf:
          - $ref: '#/components/schemas/PerimeterBars'
          - $ref: '#/components/schemas/CircularBars'
          - $ref: '#/components/schemas/ExplicitBars'
          discriminator:
            propertyName: layout
            mapping:
              perimeter: '#/components/schemas/PerimeterBars'
              circular: '#/components/schemas/CircularBars'
              explicit: '#/components/schemas/ExplicitBars'
        transverse:
          description: 'The ties or the spiral. Default: ties of the smallest size allowed, with no spacing.'
          oneOf:
          - $ref: '#/components/schemas/Transverse'
          - type: 'null'
      required:
      - bars
      - concrete
      - section
      - steel
      additionalProperties: false
    DisplacedConcreteChoice:
      type: string
      enum:
      - deduct
      - ignore
    MomentsAboutChoice:
      type: string
      enum:
      - centroid
      - plastic-centroid
    StressBlockChoice:
      type: string
      enum:
      - parabola_rectangle
      - rectangular
    CombinationFactors:
      type: object
      properties:
        L:
          description: 'For imposed load on floors. Default: 0.7. Storage takes 1.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
        Lr:
          description: 'For imposed load on a roof. Default: 0, or 0.7 with the UK annex.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
        S:
          description: 'For the snow load. Default: 0.5. Above 1,000 m it takes 0.7.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
        W:
          description: 'For the wind load. Default: 0.6.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
      additionalProperties: false
    Options:
      type: object
      properties:
        displaced_concrete:
          description: '`deduct` the concrete that the bars displace from the compressed zone, or `ignore`
            it, as many hand calculations do. Default: `deduct`.'
          oneOf:
          - $ref: '#/components/schemas/DisplacedConcreteChoice'
          - type: 'null'
        moments_about:
          description: 'The point that all moments are about: the gross section''s `centroid`, or the
            `plastic-centroid`, where the resultant of uniform compression acts. Default: `centroid`.'
          oneOf:
          - $ref: '#/components/schemas/MomentsAboutChoice'
          - type: 'null'
        effective_area:
          description: 'ACI 318 (10.3.1.2): rest an oversized column''s least steel and its strength on
            a reduced area. Default: false.'
          type:
          - boolean
          - 'null'
        annex:
          description: 'Eurocode 2''s national choices: `recommended` (the default), `UK`, or your own
            factors.'
          oneOf:
          - type: string
            pattern: ^(recommended|UK)$
          - type: object
            properties:
              alpha_cc:
                description: 'The factor on fck for long-term effects (3.1.6). Default: 1.'
                type: number
                minimum: 0.8
                maximum: 2
              gamma_c:
                description: 'The partial factor for concrete (2.4.2.4). Default: 1.5.'
                type: number
                minimum: 0.8
                maximum: 2
              gamma_s:
                description: 'The partial factor for steel (2.4.2.4). Default: 1.15.'
                type: number
                minimum: 0.8
                maximum: 2
            additionalProperties: false
          - type: 'null'
        stress_block:
          description: 'Eurocode 2''s law for concrete: `parabola_rectangle` (3.1.7(1), the default) or
            `rectangular` (3.1.7(3)).'
          oneOf:
          - $ref: '#/components/schemas/StressBlockChoice'
          - type: 'null'
        psi0:
          description: 'Eurocode 2: the combination factors on a variable load that does not lead.'
          oneOf:
          - $ref: '#/components/schemas/CombinationFactors'
          - type: 'null'
        durability_cover:
          description: 'Length. Eurocode 2: cmin,dur (4.4.1.2). Default: 15 mm indoors, 30 in the weather
            and 25 in the ground.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      additionalProperties: false
    Load:
      type: object
      properties:
        name:
          description: A label, such as the combination's, which comes back with its result.
          type:
          - string
          - 'null'
          maxLength: 500
        P:
          description: Force. The factored axial load (Pu, Pf or NEd). Compression is positive. It may
            not be null.
          $ref: '#/components/schemas/Quantity'
        Mx:
          description: Moment. The factored moment about x, P ey. Positive compresses the +y face. It
            may be null only beside `ey`.
          $ref: '#/components/schemas/Quantity'
        My:
          description: Moment. The factored moment about y, P ex. Positive compresses the +x face. It
            may be null only beside `ex`.
          $ref: '#/components/schemas/Quantity'
        ex:
          description: Length. The eccentricity of P toward +x, in place of My = P ex. It may be null
            only beside `My`.
          $ref: '#/components/schemas/Quantity'
        ey:
          description: Length. The eccentricity of P toward +y, in place of Mx = P ey. It may be null
            only beside `Mx`.
          $ref: '#/components/schemas/Quantity'
      additionalProperties: false
      description: A factored load on a section. What is left out is zero.
    AxialCapacityRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        code:
          description: 'The design code and its edition. A 318M edition is ACI''s metric one. Default:
            ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        column:
          description: The cross-section, with its materials, bars and ties.
          $ref: '#/components/schemas/Column'
        options:
          description: Choices of method that hold for the whole request. All have defaults.
          oneOf:
          - $ref: '#/components/schemas/Options'
          - type: 'null'
        loads:
          description: Factored axial loads to check, without moments. Left out, only the strengths are
            given.
          type:
          - array
          - 'null'
          minItems: 1
          items:
            $ref: '#/components/schemas/Load'
        service_load:
          description: Force. An unfactored axial load, for the elastic stresses in `service`. Compression
            is positive.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      required:
      - column
      additionalProperties: false
    StrengthChoice:
      type: string
      enum:
      - design
      - probable
    InteractionCurveRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        code:
          description: 'The design code and its edition. A 318M edition is ACI''s metric one. Default:
            ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        column:
          description: The cross-section, with its materials, bars and ties.
          $ref: '#/components/schemas/Column'
        options:
          description: Choices of method that hold for the whole request. All have defaults.
          oneOf:
          - $ref: '#/components/schemas/Options'
          - type: 'null'
        angle:
          default: 0.0
          description: The direction of the moment, atan2(My, Mx), so that 0 bends about x and 90 about
            y. In degrees from +y toward +x.
          type:
          - number
          - 'null'
          minimum: -1000000000.0
          maximum: 1000000000.0
        points:
          default: 100
          description: How many points the curve has. The control points are among them.
          type:
          - integer
          - 'null'
          minimum: 2
        both_sides:
          default: false
          description: Also give the curve at angle + 180, as `opposite`.
          type:
          - boolean
          - 'null'
        strength:
          description: '`design` (the default), or ACI 318''s `probable`, with 1.25 fy and phi = 1. Never
            check a load against the probable curve.'
          oneOf:
          - $ref: '#/components/schemas/StrengthChoice'
          - type: 'null'
      required:
      - column
      additionalProperties: false
    UniaxialCheckRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        code:
          description: 'The design code and its edition. A 318M edition is ACI''s metric one. Default:
            ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        column:
          description: The cross-section, with its materials, bars and ties.
          $ref: '#/components/schemas/Column'
        options:
          description: Choices of method that hold for the whole request. All have defaults.
          oneOf:
          - $ref: '#/components/schemas/Options'
          - type: 'null'
        loads:
          description: The factored loads to check. Each bends about x or about y, not both.
          type: array
          minItems: 1
          items:
            $ref: '#/components/schemas/Load'
        methods:
          type:
          - array
          - 'null'
          description: 'Hand methods to show beside the exact answer: `whitney`, for Whitney''s formulas.'
          items:
            type: string
            enum:
            - whitney
      required:
      - column
      - loads
      additionalProperties: false
    BiaxialCheckRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        code:
          description: 'The design code and its edition. A 318M edition is ACI''s metric one. Default:
            ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        column:
          description: The cross-section, with its materials, bars and ties.
          $ref: '#/components/schemas/Column'
        options:
          description: Choices of method that hold for the whole request. All have defaults.
          oneOf:
          - $ref: '#/components/schemas/Options'
          - type: 'null'
        loads:
          description: The factored loads to check, with any second-order moments already in them.
          type: array
          minItems: 1
          items:
            $ref: '#/components/schemas/Load'
        methods:
          type:
          - array
          - 'null'
          description: 'Hand methods to show beside the exact answer: Bresler''s `reciprocal_load` and
            `load_contour`.'
          items:
            type: string
            enum:
            - reciprocal_load
            - load_contour
        alpha:
          description: 'The exponent of the `load_contour` method, or `computed` to fit it to the section.
            Default: 1.15.'
          anyOf:
          - type: number
            minimum: 1
            maximum: 3
          - type: integer
            minimum: 1
            maximum: 3
          - type: string
            pattern: ^(computed)$
          - type: 'null'
      required:
      - column
      - loads
      additionalProperties: false
    FrameChoice:
      type: string
      enum:
      - ordinary
      - intermediate
      - special
      - gravity
      - gravity_elastic
    MemberLoad:
      type: object
      properties:
        name:
          description: A label, such as the combination's, which comes back with its result.
          type:
          - string
          - 'null'
          maxLength: 500
        P:
          description: Force. The factored axial load (Pu, Pf or NEd). Compression is positive. It may
            not be null.
          $ref: '#/components/schemas/Quantity'
        Mx:
          description: Moment. The factored moment about x, P ey. Positive compresses the +y face. It
            may be null only beside `ey` or `Mx_top` or `Mx_bottom`.
          $ref: '#/components/schemas/Quantity'
        My:
          description: Moment. The factored moment about y, P ex. Positive compresses the +x face. It
            may be null only beside `ex` or `My_top` or `My_bottom`.
          $ref: '#/components/schemas/Quantity'
        ex:
          description: Length. The eccentricity of P toward +x, in place of My = P ex. It may be null
            only beside `My` or `My_top` or `My_bottom`.
          $ref: '#/components/schemas/Quantity'
        ey:
          description: Length. The eccentricity of P toward +y, in place of Mx = P ey. It may be null
            only beside `Mx` or `Mx_top` or `Mx_bottom`.
          $ref: '#/components/schemas/Quantity'
        Mx_top:
          description: Moment. The first-order moment about x at the top. Positive compresses the +y face,
            so equal signs at the two ends mean single curvature. It may be null only beside `Mx` or `ey`.
          $ref: '#/components/schemas/Quantity'
        Mx_bottom:
          description: Moment. The first-order moment about x at the bottom. Positive compresses the +y
            face, so equal signs at the two ends mean single curvature. It may be null only beside `Mx`
            or `ey`.
          $ref: '#/components/schemas/Quantity'
        My_top:
          description: Moment. The first-order moment about y at the top. Positive compresses the +x face,
            so equal signs at the two ends mean single curvature. It may be null only beside `My` or `ex`.
          $ref: '#/components/schemas/Quantity'
        My_bottom:
          description: Moment. The first-order moment about y at the bottom. Positive compresses the +x
            face, so equal signs at the two ends mean single curvature. It may be null only beside `My`
            or `ex`.
          $ref: '#/components/schemas/Quantity'
        Mx_top_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `Mx_top`.
            It has the same sign rule. It may not be null.
          $ref: '#/components/schemas/Quantity'
        Mx_bottom_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `Mx_bottom`.
            It has the same sign rule. It may not be null.
          $ref: '#/components/schemas/Quantity'
        My_top_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `My_top`.
            It has the same sign rule. It may not be null.
          $ref: '#/components/schemas/Quantity'
        My_bottom_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `My_bottom`.
            It has the same sign rule. It may not be null.
          $ref: '#/components/schemas/Quantity'
        Vx:
          description: Force. The shear along x, which goes with My. Its sign matters only where service
            loads are added. It may not be null.
          $ref: '#/components/schemas/Quantity'
        Vy:
          description: Force. The shear along y, which goes with Mx. Its sign matters only where service
            loads are added. It may not be null.
          $ref: '#/components/schemas/Quantity'
        sustained:
          description: 'The share of P that is sustained (beta_dns), which lowers EI. Eurocode 2 takes
            `creep` instead. Default: 1.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
        storey_share:
          description: 'The storey''s sum Pu under this load, as a share of that in Q or sum_Pu. Default:
            1.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
        lu_share_x:
          description: 'For a load on one braced part of the member: its lu about x, over the member''s.
            Default: 1.'
          type:
          - number
          - 'null'
          minimum: 0.0001
          maximum: 1
        lu_share_y:
          description: 'For a load on one braced part of the member: its lu about y, over the member''s.
            Default: 1.'
          type:
          - number
          - 'null'
          minimum: 0.0001
          maximum: 1
        seismic:
          description: 'Whether it holds earthquake, for capacity design. Default: true. If it is given,
            and any load holds earthquake, an ordinary frame resists it.'
          type:
          - boolean
          - 'null'
      additionalProperties: false
      description: Factored. Mx and My, or ey and ex, stand for the same moment at both ends.
    TieSpacingRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        code:
          description: 'The design code and its edition. A 318M edition is ACI''s metric one. Default:
            ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        frame:
          description: 'The column''s moment frame, which sets its seismic rules: `ordinary` by default,
            `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system,
            in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold
            the forces at the design drift (18.14.3.2).'
          oneOf:
          - $ref: '#/components/schemas/FrameChoice'
          - type: 'null'
        column:
          description: The cross-section, with its materials, bars and ties.
          $ref: '#/components/schemas/Column'
        options:
          description: Choices of method that hold for the whole request. All have defaults.
          oneOf:
          - $ref: '#/components/schemas/Options'
          - type: 'null'
        minimum_shear:
          default: false
          description: Add the limits that make the ties the code's least shear steel, whatever the loads.
          type:
          - boolean
          - 'null'
        loads:
          description: 'Factored loads, for shear and confinement: P, Vx and Vy, and under CSA A23.3 the
            end moments too. Left out, shear is not checked.'
          type:
          - array
          - 'null'
          minItems: 1
          items:
            $ref: '#/components/schemas/MemberLoad'
        lu:
          description: Length. The clear height, for the confined length, and for CSA's least moment with
            a shear.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      required:
      - column
      additionalProperties: false
    Span:
      type: object
      properties:
        lu:
          description: 'Length. The unsupported length (l in Eurocode 2), clear between what braces it.
            Default: the one for both axes.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        clear_height:
          description: 'Length. Between hinges about this axis, where it is less than lu: for Ve.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        cantilever:
          description: 'Its top is free and nothing leans on it. Give a k of 2 or more. Default: false.'
          type:
          - boolean
          - 'null'
        k:
          description: 'The effective length factor (l0 / l in Eurocode 2). Default: from psi, else 1.'
          type:
          - number
          - 'null'
          minimum: 0.5
          maximum: 100
        psi_top:
          description: The columns' EI / l over the beams' at the top, or `pinned` or `fixed`. Give both
            ends, in place of k. In Eurocode 2, the relative flexibility k1 or k2.
          anyOf:
          - type: number
            minimum: 0
            maximum: 1000000000.0
          - type: integer
            minimum: 0
            maximum: 1000000000.0
          - type: string
            pattern: ^(pinned|fixed)$
          - type: 'null'
        psi_bottom:
          description: The columns' EI / l over the beams' at the bottom, or `pinned` or `fixed`. Give
            both ends, in place of k. In Eurocode 2, the relative flexibility k1 or k2.
          anyOf:
          - type: number
            minimum: 0
            maximum: 1000000000.0
          - type: integer
            minimum: 0
            maximum: 1000000000.0
          - type: string
            pattern: ^(pinned|fixed)$
          - type: 'null'
        sway:
          description: 'Whether the storey sways; in Eurocode 2, is unbraced. Default: true with Q above
            0.05, or with the storey''s sums.'
          type:
          - boolean
          - 'null'
        Q:
          description: The storey's stability index, sum Pu times drift over shear times height (ACI 318
            6.6.4.4.1), under its worst combination.
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1000000000.0
        sum_Pu:
          description: Force. The factored load on all the storey's columns, under its worst combination.
            Give it with `sum_Pc`, in place of `Q`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        sum_Pc:
          description: Force. The sum of the buckling loads of the storey's sway-resisting columns.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        k_nonsway:
          description: 'The k for the magnifier between the ends of a sway column. Default: from psi,
            else 1.'
          type:
          - number
          - 'null'
          minimum: 0.5
          maximum: 1
        transverse_load:
          description: 'A load acts between the ends, so Cm is 1. Give the span''s greatest moment as
            an end moment. Default: false.'
          type:
          - boolean
          - 'null'
      additionalProperties: false
    StiffnessChoice:
      type: string
      enum:
      - gross
      - with_bars
    RadiusChoice:
      type: string
      enum:
      - exact
      - approximate
    MinimumMomentCmChoice:
      type: string
      enum:
      - one
      - end_moments
    Slenderness:
      type: object
      properties:
        lu:
          description: Length. The unsupported length about both axes, clear between the floors or beams
            that brace it.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        k:
          description: 'The effective length factor about both axes, unless one gives its own k or psi.
            Default: 1.'
          type:
          - number
          - 'null'
          minimum: 0.5
          maximum: 100
        x:
          description: What is particular to bending about x, under Mx.
          oneOf:
          - $ref: '#/components/schemas/Span'
          - type: 'null'
        y:
          description: What is particular to bending about y, under My.
          oneOf:
          - $ref: '#/components/schemas/Span'
          - type: 'null'
        stiffness:
          description: 'EI under ACI 318 (6.6.4.4.4) and CSA A23.3: `gross` is 0.4 Ec Ig, and `with_bars`
            is 0.2 Ec Ig + Es Ise. Default: `gross`.'
          oneOf:
          - $ref: '#/components/schemas/StiffnessChoice'
          - type: 'null'
        radius:
          description: 'The radius of gyration under ACI 318 and CSA A23.3: `exact`, or `approximate`
            for 0.3 h in a rectangle. Default: `exact`.'
          oneOf:
          - $ref: '#/components/schemas/RadiusChoice'
          - type: 'null'
        minimum_moment_Cm:
          description: 'ACI 318''s Cm where the minimum moment governs (6.6.4.5.4): `one`, or from the
            `end_moments`. Default: `one`.'
          oneOf:
          - $ref: '#/components/schemas/MinimumMomentCmChoice'
          - type: 'null'
        creep:
          description: 'Eurocode 2: the effective creep ratio, phi_ef. Default: 2.14.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 10
      additionalProperties: false
    ServiceLoad:
      type: object
      properties:
        name:
          description: A label for the combinations, which tells alternatives apart, as Wx from Wy.
          type:
          - string
          - 'null'
          maxLength: 500
        P:
          description: Force. The unfactored axial load. Compression is positive. It may not be null.
          $ref: '#/components/schemas/Quantity'
        P_min:
          description: Force. The least P that comes with the same moments. It adds combinations marked
            `(least P)`. It may not be null.
          $ref: '#/components/schemas/Quantity'
        Mx:
          description: Moment. The same moment about x at both ends. Positive compresses the +y face.
            It may be null only beside `Mx_top` or `Mx_bottom`.
          $ref: '#/components/schemas/Quantity'
        My:
          description: Moment. The same moment about y at both ends. Positive compresses the +x face.
            It may be null only beside `My_top` or `My_bottom`.
          $ref: '#/components/schemas/Quantity'
        Mx_top:
          description: Moment. The first-order moment about x at the top. Positive compresses the +y face,
            so equal signs at the two ends mean single curvature. It may be null only beside `Mx`.
          $ref: '#/components/schemas/Quantity'
        Mx_bottom:
          description: Moment. The first-order moment about x at the bottom. Positive compresses the +y
            face, so equal signs at the two ends mean single curvature. It may be null only beside `Mx`.
          $ref: '#/components/schemas/Quantity'
        My_top:
          description: Moment. The first-order moment about y at the top. Positive compresses the +x face,
            so equal signs at the two ends mean single curvature. It may be null only beside `My`.
          $ref: '#/components/schemas/Quantity'
        My_bottom:
          description: Moment. The first-order moment about y at the bottom. Positive compresses the +x
            face, so equal signs at the two ends mean single curvature. It may be null only beside `My`.
          $ref: '#/components/schemas/Quantity'
        Mx_top_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `Mx_top`.
            It has the same sign rule. It may not be null.
          $ref: '#/components/schemas/Quantity'
        Mx_bottom_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `Mx_bottom`.
            It has the same sign rule. It may not be null.
          $ref: '#/components/schemas/Quantity'
        My_top_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `My_top`.
            It has the same sign rule. It may not be null.
          $ref: '#/components/schemas/Quantity'
        My_bottom_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `My_bottom`.
            It has the same sign rule. It may not be null.
          $ref: '#/components/schemas/Quantity'
        Vx:
          description: Force. The shear along x, which goes with My. Its sign matters only where service
            loads are added. It may not be null.
          $ref: '#/components/schemas/Quantity'
        Vy:
          description: Force. The shear along y, which goes with Mx. Its sign matters only where service
            loads are added. It may not be null.
          $ref: '#/components/schemas/Quantity'
        sustained:
          description: 'The share of this load that is sustained. Default: 1 for D and L, else 0.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
      additionalProperties: false
      description: Unfactored. The moments of W and E are sway moments, unless the load names a sway part.
    ServiceLoads:
      type: object
      properties:
        D:
          description: The dead or permanent load, with the column's own weight.
          $ref: '#/components/schemas/ServiceLoad'
        L:
          description: The live or imposed load from floors.
          oneOf:
          - $ref: '#/components/schemas/ServiceLoad'
          - type: 'null'
        Lr:
          description: The live or imposed load from a roof.
          oneOf:
          - $ref: '#/components/schemas/ServiceLoad'
          - type: 'null'
        S:
          description: The snow load. ACI 318-25 takes it at strength level.
          oneOf:
          - $ref: '#/components/schemas/ServiceLoad'
          - type: 'null'
        R:
          description: The rain load. Eurocode 2 does not combine it.
          oneOf:
          - $ref: '#/components/schemas/ServiceLoad'
          - type: 'null'
        W:
          description: The wind load, or a list of its directions. Each acts in both senses. ACI 318-11
            and later take it at strength level.
          oneOf:
          - $ref: '#/components/schemas/ServiceLoad'
          - type: array
            minItems: 1
            items:
              $ref: '#/components/schemas/ServiceLoad'
          - type: 'null'
        E:
          description: The earthquake load, or a list of its directions. Each acts in both senses. Eurocode
            2 does not combine it.
          oneOf:
          - $ref: '#/components/schemas/ServiceLoad'
          - type: array
            minItems: 1
            items:
              $ref: '#/components/schemas/ServiceLoad'
          - type: 'null'
      required:
      - D
      additionalProperties: false
    Joint:
      type: object
      properties:
        Mnb:
          description: Moment. The sum of the beams' nominal strengths, for strong column and weak beam
            (ACI 318 18.7.3.2). Left out, that is not checked.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        Mprb:
          description: Moment. The sum of the beams' probable strengths, which limits the column's shear
            (18.7.6.1.1). Left out, the column's own Mpr acts.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        Mnc_other:
          description: Moment. The nominal strength of the other column at this joint. Give 0 where there
            is none. Left out, it adds nothing.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        share:
          description: 'This column''s part of Mprb. Default: 1.'
          type:
          - number
          - 'null'
          minimum: 0.01
          maximum: 1
      additionalProperties: false
      description: What frames into one end of the column.
    Joints:
      type: object
      properties:
        top:
          description: 'In a special frame: the beams and the next column at the member''s top.'
          oneOf:
          - $ref: '#/components/schemas/Joint'
          - type: 'null'
        bottom:
          description: 'In a special frame: the beams and the next column at the member''s foot.'
          oneOf:
          - $ref: '#/components/schemas/Joint'
          - type: 'null'
        overstrength_shear:
          description: Force. The greatest shear of the combinations with overstrength. It caps Ve in
            ordinary and intermediate frames.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      additionalProperties: false
    CapacityDesignRequest:
      type: object
      properties:
        x:
          description: The joints for bending about x, which goes with shear along y.
          oneOf:
          - $ref: '#/components/schemas/Joints'
          - type: 'null'
        y:
          description: The joints for bending about y, which goes with shear along x.
          oneOf:
          - $ref: '#/components/schemas/Joints'
          - type: 'null'
      additionalProperties: false
      description: With no joints, the column's own strength sets its shear.
    OpenElsewhere:
      type: object
      properties:
        name:
          description: The item's stable key, as `open` gave it.
          type: string
          maxLength: 500
        reason:
          description: What is in doubt, in words for the engineer.
          type: string
          maxLength: 500
        remedy:
          description: What to give, or do, to settle it.
          type: string
          maxLength: 500
      required:
      - name
      - reason
      - remedy
      additionalProperties: false
    ColumnCheckRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        code:
          description: 'The design code and its edition. A 318M edition is ACI''s metric one. Default:
            ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        frame:
          description: 'The column''s moment frame, which sets its seismic rules: `ordinary` by default,
            `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system,
            in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold
            the forces at the design drift (18.14.3.2).'
          oneOf:
          - $ref: '#/components/schemas/FrameChoice'
          - type: 'null'
        column:
          description: The cross-section, with its materials, bars and ties.
          $ref: '#/components/schemas/Column'
        options:
          description: Choices of method that hold for the whole request. All have defaults.
          oneOf:
          - $ref: '#/components/schemas/Options'
          - type: 'null'
        slenderness:
          description: The member's lengths, end restraint and sway. Left out, no moment is magnified,
            and the verdict cannot be `pass`.
          oneOf:
          - $ref: '#/components/schemas/Slenderness'
          - type: 'null'
        loads:
          description: Factored first-order loads, one for each combination. Give these or `service_loads`.
          type:
          - array
          - 'null'
          minItems: 1
          items:
            $ref: '#/components/schemas/MemberLoad'
        service_loads:
          description: Unfactored loads by type, which are combined by the code. In place of `loads`.
          oneOf:
          - $ref: '#/components/schemas/ServiceLoads'
          - type: 'null'
        capacity_design:
          description: 'ACI 318: check the shear Ve that hinges induce, and the strong column. It may
            be {}, which a gravity column takes by default.'
          oneOf:
          - $ref: '#/components/schemas/CapacityDesignRequest'
          - type: 'null'
        clear_height:
          description: 'Length. Between hinges, where it is less than lu: the shear Ve acts over it. Default:
            lu.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        unsettled:
          type:
          - array
          - 'null'
          description: What is open in the building or the file that the column came from. It stays open
            here.
          items:
            $ref: '#/components/schemas/OpenElsewhere'
      required:
      - column
      additionalProperties: false
    OpenRectangle:
      type: object
      properties:
        shape:
          description: A solid `rectangle`, centred on the origin.
          type: string
          enum:
          - rectangle
        b:
          description: Length. The width, along x. With `rho`, leave out b, or h, or both for a square,
            to have it found.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        h:
          description: Length. The depth, along y. With `rho`, it may be left out too.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      required:
      - shape
      additionalProperties: false
    OpenCircle:
      type: object
      properties:
        shape:
          description: A `circle` or a ring, centred on the origin.
          type: string
          enum:
          - circle
        diameter:
          description: Length. Across the outside of the section. With `rho`, leave it out to have it
            found.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        inner_diameter:
          description: 'Length. Of the concentric hole, for a ring. Default: no hole.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      required:
      - shape
      additionalProperties: false
    OpenPerimeterBars:
      type: object
      properties:
        cover:
          description: Length. Clear, from the face to the outside of the ties. Give this or `cover_to_center`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        cover_to_center:
          description: Length. From the face to the bars' centres, in place of `cover`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        layout:
          description: '`perimeter`: bars along the faces of a rectangle or a polygon.'
          type: string
          enum:
          - perimeter
        size:
          description: Of every longitudinal bar. Left out, it is chosen.
          oneOf:
          - $ref: '#/components/schemas/BarSize'
          - type: 'null'
        nx:
          description: The bars on each face of width b, with both corners. Left out, it is chosen.
          type:
          - integer
          - 'null'
          minimum: 2
        ny:
          description: The bars on each face of depth h, with both corners. Left out, it is chosen.
          type:
          - integer
          - 'null'
          minimum: 2
        spacing:
          description: Length. The greatest between bars along each edge, with one in every corner. In
            place of nx and ny. A polygon needs it.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        bundle:
          default: 1
          description: How many bars are bundled at each position.
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 4
      required:
      - layout
      additionalProperties: false
    OpenCircularBars:
      type: object
      properties:
        cover:
          description: Length. Clear, from the face to the outside of the ties. Give this or `cover_to_center`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        cover_to_center:
          description: Length. From the face to the bars' centres, in place of `cover`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        layout:
          description: '`circular`: bars evenly spaced on a circle, numbered from 0 clockwise from the
            first.'
          type: string
          enum:
          - circular
        size:
          description: Of every longitudinal bar. Left out, it is chosen.
          oneOf:
          - $ref: '#/components/schemas/BarSize'
          - type: 'null'
        count:
          description: The number of bar positions round the circle. Left out, it is chosen.
          type:
          - integer
          - 'null'
          minimum: 2
        start_angle:
          default: 0.0
          description: Where the first bar stands, in degrees from +y toward +x.
          type:
          - number
          - 'null'
          minimum: -1000000000.0
          maximum: 1000000000.0
        bundle:
          default: 1
          description: How many bars are bundled at each position.
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 4
      required:
      - layout
      additionalProperties: false
    OpenColumn:
      type: object
      properties:
        section:
          description: The outline of the concrete. With `rho`, a dimension may be left out.
          oneOf:
          - $ref: '#/components/schemas/OpenRectangle'
          - $ref: '#/components/schemas/OpenCircle'
          - $ref: '#/components/schemas/PolygonSection'
          discriminator:
            propertyName: shape
            mapping:
              rectangle: '#/components/schemas/OpenRectangle'
              circle: '#/components/schemas/OpenCircle'
              polygon: '#/components/schemas/PolygonSection'
        concrete:
          description: The concrete's strength, and what else is known of it.
          $ref: '#/components/schemas/Concrete'
        steel:
          description: The grades of the bars and of the ties.
          $ref: '#/components/schemas/Steel'
        bars:
          description: A `layout` and a cover. Any size or count that is given is kept, and the rest is
            chosen.
          oneOf:
          - $ref: '#/components/schemas/OpenPerimeterBars'
          - $ref: '#/components/schemas/OpenCircularBars'
          discriminator:
            propertyName: layout
            mapping:
              perimeter: '#/components/schemas/OpenPerimeterBars'
              circular: '#/components/schemas/OpenCircularBars'
        transverse:
          description: 'The ties or the spiral. Default: ties of the smallest size allowed, with no spacing.'
          oneOf:
          - $ref: '#/components/schemas/Transverse'
          - type: 'null'
      required:
      - bars
      - concrete
      - section
      - steel
      additionalProperties: false
    Candidates:
      type: object
      properties:
        sizes:
          type:
          - array
          - 'null'
          description: 'The longitudinal bars to choose from. Default: the code''s usual ones, such as
            #5 to #11.'
          minItems: 1
          items:
            $ref: '#/components/schemas/BarSize'
        rho_min:
          description: 'The least steel ratio Ast / Ag to consider. Default: the code''s.'
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 0.08
        rho_max:
          description: 'The greatest steel ratio Ast / Ag to consider. Default: the code''s.'
          type:
          - number
          - 'null'
          minimum: 0.01
          maximum: 0.08
        max_ratio:
          description: 'The ratio in axial load and bending that a design must stay within. Default: 1.'
          type:
          - number
          - 'null'
          minimum: 0.1
          maximum: 1
        equal_faces:
          description: 'Put as many bars on each face, so that nx equals ny. Default: false.'
          type:
          - boolean
          - 'null'
        alternatives:
          description: 'How many further designs /design gives, in other bar sizes. Default: 3.'
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 10
        size_step:
          description: 'Length. A dimension that is found is rounded up to a multiple of this. Default:
            1 in or 25 mm.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      additionalProperties: false
    DesignRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        code:
          description: 'The design code and its edition. A 318M edition is ACI''s metric one. Default:
            ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        frame:
          description: 'The column''s moment frame, which sets its seismic rules: `ordinary` by default,
            `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system,
            in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold
            the forces at the design drift (18.14.3.2).'
          oneOf:
          - $ref: '#/components/schemas/FrameChoice'
          - type: 'null'
        column:
          description: The column, with its bars, its ties or a dimension left open to be chosen.
          $ref: '#/components/schemas/OpenColumn'
        options:
          description: Choices of method that hold for the whole request. All have defaults.
          oneOf:
          - $ref: '#/components/schemas/Options'
          - type: 'null'
        slenderness:
          description: The member's lengths, end restraint and sway. Left out, no moment is magnified,
            and the verdict cannot be `pass`.
          oneOf:
          - $ref: '#/components/schemas/Slenderness'
          - type: 'null'
        loads:
          description: Factored first-order loads, one for each combination. Give these or `service_loads`.
          type:
          - array
          - 'null'
          minItems: 1
          items:
            $ref: '#/components/schemas/MemberLoad'
        service_loads:
          description: Unfactored loads by type, which are combined by the code. In place of `loads`.
          oneOf:
          - $ref: '#/components/schemas/ServiceLoads'
          - type: 'null'
        capacity_design:
          description: 'ACI 318: check the shear Ve that hinges induce, and the strong column. It may
            be {}, which a gravity column takes by default.'
          oneOf:
          - $ref: '#/components/schemas/CapacityDesignRequest'
          - type: 'null'
        clear_height:
          description: 'Length. Between hinges, where it is less than lu: the shear Ve acts over it. Default:
            lu.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        unsettled:
          type:
          - array
          - 'null'
          description: What is open in the building or the file that the column came from. It stays open
            here.
          items:
            $ref: '#/components/schemas/OpenElsewhere'
        candidates:
          description: Limits on the bars that may be chosen, and on the ratio.
          oneOf:
          - $ref: '#/components/schemas/Candidates'
          - type: 'null'
        rho:
          description: The steel ratio Ast / Ag to size the section for, where a dimension is left out.
          type:
          - number
          - 'null'
          minimum: 0.01
          maximum: 0.08
      required:
      - column
      additionalProperties: false
    LapTypeChoice:
      type: string
      enum:
      - lap
      - end_bearing
    ArrangementChoice:
      type: string
      enum:
      - radial
      - side_by_side
    CoatingChoice:
      type: string
      enum:
      - uncoated
      - epoxy
    OffsetBend:
      type: object
      properties:
        offset:
          description: Length. How far the bar moves sideways.
          $ref: '#/components/schemas/Quantity'
        length:
          description: Length. The height over which the bar slopes. Give this or `slope`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        slope:
          description: 'In place of length: offset over height.'
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 10
        face_offset:
          description: 'Length. How far the face of the column above steps in. Default: `offset`.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      required:
      - offset
      additionalProperties: false
    SpliceRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        code:
          description: 'The design code and its edition. A 318M edition is ACI''s metric one. Default:
            ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        frame:
          description: 'The column''s moment frame, which sets its seismic rules: `ordinary` by default,
            `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system,
            in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold
            the forces at the design drift (18.14.3.2).'
          oneOf:
          - $ref: '#/components/schemas/FrameChoice'
          - type: 'null'
        column:
          description: The cross-section, with its materials, bars and ties.
          $ref: '#/components/schemas/Column'
        options:
          description: Choices of method that hold for the whole request. All have defaults.
          oneOf:
          - $ref: '#/components/schemas/Options'
          - type: 'null'
        loads:
          description: Factored loads, which set the bars' stress and so the kind of lap. Both ends are
            tried.
          type: array
          minItems: 1
          items:
            $ref: '#/components/schemas/MemberLoad'
        type:
          description: '`lap`, or `end_bearing` for bars that are always compressed and bear end to end.
            Default: `lap`.'
          oneOf:
          - $ref: '#/components/schemas/LapTypeChoice'
          - type: 'null'
        share_spliced:
          default: 1.0
          description: The part of all the bars that is lapped at one level.
          type:
          - number
          - 'null'
          minimum: 0.01
          maximum: 1
        staggered:
          default: false
          description: Whether the laps are staggered by at least the development length.
          type:
          - boolean
          - 'null'
        arrangement:
          description: 'Where a lapping bar stands: `radial`, a diameter nearer the centroid, or `side_by_side`.
            Default: `radial`.'
          oneOf:
          - $ref: '#/components/schemas/ArrangementChoice'
          - type: 'null'
        coating:
          description: '`uncoated` bars, or `epoxy` ones, which need longer laps in tension. Default:
            `uncoated`.'
          oneOf:
          - $ref: '#/components/schemas/CoatingChoice'
          - type: 'null'
        other_size:
          description: 'Of the bars that are lapped to. Default: the column''s own.'
          oneOf:
          - $ref: '#/components/schemas/BarSize'
          - type: 'null'
        offset_bend:
          description: A crank in the bars at the splice, to have its slope and its ties checked.
          oneOf:
          - $ref: '#/components/schemas/OffsetBend'
          - type: 'null'
      required:
      - column
      - loads
      additionalProperties: false
    JointBeam:
      type: object
      properties:
        b:
          description: Length. The width of the web.
          $ref: '#/components/schemas/Quantity'
        h:
          description: Length. The whole depth, with the slab.
          $ref: '#/components/schemas/Quantity'
        d:
          description: 'Length. The effective depth. Default: h less 2.5 in (65 mm).'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        top_steel:
          description: Area. The area of the top bars at the joint. Give it with `bottom_steel`; without
            both, the answer has `beam_steel_limit`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        bottom_steel:
          description: Area. The area of the bottom bars at the joint.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        slab_steel:
          description: Area. The slab bars within its flange, unless top_steel holds them.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        flange_width:
          description: Length. The effective width of the slab that is cast with it.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        bar_size:
          description: Its largest bar, which a special frame's joint must anchor.
          oneOf:
          - $ref: '#/components/schemas/BarSize'
          - type: 'null'
        offset:
          description: 'Length. In plan, from the column''s axis to the beam''s. Default: 0.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        length:
          description: Length. From the column's face, if it is a stub that may be shorter than its depth.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        concrete:
          description: 'The beam''s own concrete. Default: the floor''s, else the column''s.'
          oneOf:
          - $ref: '#/components/schemas/Concrete'
          - type: 'null'
        steel:
          description: 'The grade of the beam''s bars. Default: the column''s.'
          oneOf:
          - $ref: '#/components/schemas/Steel'
          - type: 'null'
      required:
      - b
      - h
      additionalProperties: false
    JointBeams:
      type: object
      properties:
        +x:
          description: The beam that runs from the +x face.
          oneOf:
          - $ref: '#/components/schemas/JointBeam'
          - type: 'null'
        -x:
          description: The beam that runs from the -x face.
          oneOf:
          - $ref: '#/components/schemas/JointBeam'
          - type: 'null'
        +y:
          description: The beam that runs from the +y face.
          oneOf:
          - $ref: '#/components/schemas/JointBeam'
          - type: 'null'
        -y:
          description: The beam that runs from the -y face.
          oneOf:
          - $ref: '#/components/schemas/JointBeam'
          - type: 'null'
      additionalProperties: false
    Floor:
      type: object
      properties:
        concrete:
          description: 'What the floor is cast in. Default: the weakest beam''s, else the column''s.'
          oneOf:
          - $ref: '#/components/schemas/Concrete'
          - type: 'null'
        puddled:
          description: Whether the column's concrete fills the floor to 2 ft (600 mm) beyond its faces.
          type:
          - boolean
          - 'null'
        slab_all_round:
          description: Whether a slab surrounds the joint on all four sides.
          type:
          - boolean
          - 'null'
      additionalProperties: false
    JointLoad:
      type: object
      properties:
        name:
          description: A label, such as the combination's.
          type:
          - string
          - 'null'
          maxLength: 500
        P:
          description: Force. The factored axial load in the column below. Compression is positive. It
            may not be null.
          $ref: '#/components/schemas/Quantity'
        P_above:
          description: 'Force. The factored axial load in the column above. Default: `P`. It may not be
            null.'
          $ref: '#/components/schemas/Quantity'
        seismic:
          description: 'Whether it holds earthquake, for the strong column. Default: true.'
          type:
          - boolean
          - 'null'
      additionalProperties: false
    JointCheckRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        code:
          description: 'The design code and its edition. A 318M edition is ACI''s metric one. Default:
            ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        frame:
          description: 'The column''s moment frame, which sets its seismic rules: `ordinary` by default,
            `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system,
            in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold
            the forces at the design drift (18.14.3.2).'
          oneOf:
          - $ref: '#/components/schemas/FrameChoice'
          - type: 'null'
        column:
          description: The cross-section, with its materials, bars and ties.
          $ref: '#/components/schemas/Column'
        options:
          description: Choices of method that hold for the whole request. All have defaults.
          oneOf:
          - $ref: '#/components/schemas/Options'
          - type: 'null'
        column_above:
          description: 'The column on top of the joint, in the same axes, or `none` at a roof. Default:
            the same as `column`, which is the one below.'
          oneOf:
          - type: string
            pattern: ^(none)$
          - $ref: '#/components/schemas/Column'
          - type: 'null'
        beams:
          description: By the face of `column` that each frames into.
          $ref: '#/components/schemas/JointBeams'
        floor:
          description: The floor at the joint, where its concrete differs from the column's, or it has
            a slab.
          oneOf:
          - $ref: '#/components/schemas/Floor'
          - type: 'null'
        height:
          description: Length. Between the mid-heights of the columns below and above. Give this or `V_column`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        V_column:
          description: 'Force. In place of height: the column''s shear as the beams yield. It may not
            be null.'
          $ref: '#/components/schemas/Quantity'
        tie_spacing:
          description: 'Length. Of the column''s ties within the joint. Default: their own spacing.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        loads:
          description: The columns' factored axial loads.
          type: array
          minItems: 1
          items:
            $ref: '#/components/schemas/JointLoad'
      required:
      - beams
      - column
      - loads
      additionalProperties: false
    TypePerimeterBars:
      type: object
      properties:
        cover:
          description: Length. Clear, from the face to the outside of the ties. Give this or `cover_to_center`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        cover_to_center:
          description: Length. From the face to the bars' centres, in place of `cover`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        layout:
          description: '`perimeter`: bars along the faces, numbered from 0 anticlockwise from the corner
            at (-x, -y).'
          type: string
          enum:
          - perimeter
        size:
          description: Of every bar. Leave it out, with the counts or the spacing, for /schedule to choose.
          oneOf:
          - $ref: '#/components/schemas/BarSize'
          - type: 'null'
        corner_size:
          description: 'Of the four corner bars of a rectangle. Default: `size`.'
          oneOf:
          - $ref: '#/components/schemas/BarSize'
          - type: 'null'
        nx:
          description: The bars on each face of width b, with both corners.
          type:
          - integer
          - 'null'
          minimum: 2
        ny:
          description: The bars on each face of depth h, with both corners.
          type:
          - integer
          - 'null'
          minimum: 2
        spacing:
          description: Length. The greatest between bars along each edge, with one in every corner. In
            place of nx and ny. A polygon needs it.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        bundle:
          default: 1
          description: How many bars are bundled at each position.
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 4
      required:
      - layout
      additionalProperties: false
    TypeCircularBars:
      type: object
      properties:
        cover:
          description: Length. Clear, from the face to the outside of the ties. Give this or `cover_to_center`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        cover_to_center:
          description: Length. From the face to the bars' centres, in place of `cover`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        layout:
          description: '`circular`: bars evenly spaced on a circle, numbered from 0 clockwise from the
            first.'
          type: string
          enum:
          - circular
        size:
          description: Of every bar. Leave it out, with the counts or the spacing, for /schedule to choose.
          oneOf:
          - $ref: '#/components/schemas/BarSize'
          - type: 'null'
        count:
          description: The number of bar positions round the circle. Give it with `size`, or leave out
            both.
          type:
          - integer
          - 'null'
          minimum: 2
        start_angle:
          default: 0.0
          description: Where the first bar stands, in degrees from +y toward +x.
          type:
          - number
          - 'null'
          minimum: -1000000000.0
          maximum: 1000000000.0
        bundle:
          default: 1
          description: How many bars are bundled at each position.
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 4
      required:
      - layout
      additionalProperties: false
    ColumnType:
      type: object
      properties:
        section:
          description: The outline of the concrete. Its `shape` says which fields it takes.
          oneOf:
          - $ref: '#/components/schemas/RectangleSection'
          - $ref: '#/components/schemas/CircleSection'
          - $ref: '#/components/schemas/PolygonSection'
          discriminator:
            propertyName: shape
            mapping:
              rectangle: '#/components/schemas/RectangleSection'
              circle: '#/components/schemas/CircleSection'
              polygon: '#/components/schemas/PolygonSection'
        concrete:
          description: The concrete's strength, and what else is known of it.
          $ref: '#/components/schemas/Concrete'
        steel:
          description: The grades of the bars and of the ties.
          $ref: '#/components/schemas/Steel'
        bars:
          description: The longitudinal bars. With only a `layout` and a cover, /schedule chooses them
            and /batch cannot check the type.
          oneOf:
          - $ref: '#/components/schemas/TypePerimeterBars'
          - $ref: '#/components/schemas/TypeCircularBars'
          - $ref: '#/components/schemas/ExplicitBars'
          discriminator:
            propertyName: layout
            mapping:
              perimeter: '#/components/schemas/TypePerimeterBars'
              circular: '#/components/schemas/TypeCircularBars'
              explicit: '#/components/schemas/ExplicitBars'
        transverse:
          description: 'The ties or the spiral. Default: ties of the smallest size allowed, with no spacing.'
          oneOf:
          - $ref: '#/components/schemas/Transverse'
          - type: 'null'
        either_sign_of_My:
          description: 'Check each load with My of both signs, where the section may lie mirrored about
            y. Default: false.'
          type:
          - boolean
          - 'null'
      required:
      - bars
      - concrete
      - section
      - steel
      additionalProperties: false
    Position:
      type: object
      properties:
        x:
          description: Length. In plan, along the building's x axis.
          $ref: '#/components/schemas/Quantity'
        y:
          description: Length. In plan, along the building's y axis.
          $ref: '#/components/schemas/Quantity'
        z:
          description: Length. The level, measured upward.
          $ref: '#/components/schemas/Quantity'
      required:
      - x
      - y
      - z
      additionalProperties: false
      description: A point in the building's axes.
    BatchLoad:
      type: object
      properties:
        name:
          description: A label, such as the combination's, which comes back with its result.
          type:
          - string
          - 'null'
          maxLength: 500
        P:
          description: Force. The factored axial load (Pu, Pf or NEd). Compression is positive. It may
            not be null.
          $ref: '#/components/schemas/Quantity'
        Mx:
          description: Moment. The factored moment about x, P ey. Positive compresses the +y face. It
            may be null only beside `ey` or `Mx_top` or `Mx_bottom`.
          $ref: '#/components/schemas/Quantity'
        My:
          description: Moment. The factored moment about y, P ex. Positive compresses the +x face. It
            may be null only beside `ex` or `My_top` or `My_bottom`.
          $ref: '#/components/schemas/Quantity'
        ex:
          description: Length. The eccentricity of P toward +x, in place of My = P ex. It may be null
            only beside `My` or `My_top` or `My_bottom`.
          $ref: '#/components/schemas/Quantity'
        ey:
          description: Length. The eccentricity of P toward +y, in place of Mx = P ey. It may be null
            only beside `Mx` or `Mx_top` or `Mx_bottom`.
          $ref: '#/components/schemas/Quantity'
        Mx_top:
          description: Moment. The first-order moment about x at the top. Positive compresses the +y face,
            so equal signs at the two ends mean single curvature. It may be null only beside `Mx` or `ey`.
          $ref: '#/components/schemas/Quantity'
        Mx_bottom:
          description: Moment. The first-order moment about x at the bottom. Positive compresses the +y
            face, so equal signs at the two ends mean single curvature. It may be null only beside `Mx`
            or `ey`.
          $ref: '#/components/schemas/Quantity'
        My_top:
          description: Moment. The first-order moment about y at the top. Positive compresses the +x face,
            so equal signs at the two ends mean single curvature. It may be null only beside `My` or `ex`.
          $ref: '#/components/schemas/Quantity'
        My_bottom:
          description: Moment. The first-order moment about y at the bottom. Positive compresses the +x
            face, so equal signs at the two ends mean single curvature. It may be null only beside `My`
            or `ex`.
          $ref: '#/components/schemas/Quantity'
        Mx_top_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `Mx_top`.
            It has the same sign rule. It may not be null.
          $ref: '#/components/schemas/Quantity'
        Mx_bottom_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `Mx_bottom`.
            It has the same sign rule. It may not be null.
          $ref: '#/components/schemas/Quantity'
        My_top_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `My_top`.
            It has the same sign rule. It may not be null.
          $ref: '#/components/schemas/Quantity'
        My_bottom_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `My_bottom`.
            It has the same sign rule. It may not be null.
          $ref: '#/components/schemas/Quantity'
        Vx:
          description: Force. The shear along x, which goes with My. Its sign matters only where service
            loads are added. It may not be null.
          $ref: '#/components/schemas/Quantity'
        Vy:
          description: Force. The shear along y, which goes with Mx. Its sign matters only where service
            loads are added. It may not be null.
          $ref: '#/components/schemas/Quantity'
        sustained:
          description: 'The share of P that is sustained (beta_dns), which lowers EI. Eurocode 2 takes
            `creep` instead. Default: 1.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
        storey_share:
          description: 'The storey''s sum Pu under this load, as a share of that in Q or sum_Pu. Default:
            1.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
        lu_share_x:
          description: 'For a load on one braced part of the member: its lu about x, over the member''s.
            Default: 1.'
          type:
          - number
          - 'null'
          minimum: 0.0001
          maximum: 1
        lu_share_y:
          description: 'For a load on one braced part of the member: its lu about y, over the member''s.
            Default: 1.'
          type:
          - number
          - 'null'
          minimum: 0.0001
          maximum: 1
        seismic:
          description: 'Whether it holds earthquake, for capacity design. Default: true. If it is given,
            and any load holds earthquake, an ordinary frame resists it.'
          type:
          - boolean
          - 'null'
        station:
          description: Length. The load's place along the member. It is echoed, and an `lu` of "stations"
            is measured from it.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      additionalProperties: false
    BatchSpan:
      type: object
      properties:
        lu:
          description: 'Length. The unsupported length about this axis. Default: the one for both axes.
            "stations" is the distance from the first station to the last. "structure" takes it, and the
            restraint, from what braces the member.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        clear_height:
          description: 'Length. Between hinges about this axis, where it is less than lu: for Ve.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        cantilever:
          description: 'Its top is free and nothing leans on it. Give a k of 2 or more. Default: false.'
          type:
          - boolean
          - 'null'
        k:
          description: 'The effective length factor (l0 / l in Eurocode 2). Default: from psi, else 1.'
          type:
          - number
          - 'null'
          minimum: 0.5
          maximum: 100
        psi_top:
          description: The columns' EI / l over the beams' at the top, or `pinned` or `fixed`. Give both
            ends, in place of k. In Eurocode 2, the relative flexibility k1 or k2.
          anyOf:
          - type: number
            minimum: 0
            maximum: 1000000000.0
          - type: integer
            minimum: 0
            maximum: 1000000000.0
          - type: string
            pattern: ^(pinned|fixed)$
          - type: 'null'
        psi_bottom:
          description: The columns' EI / l over the beams' at the bottom, or `pinned` or `fixed`. Give
            both ends, in place of k. In Eurocode 2, the relative flexibility k1 or k2.
          anyOf:
          - type: number
            minimum: 0
            maximum: 1000000000.0
          - type: integer
            minimum: 0
            maximum: 1000000000.0
          - type: string
            pattern: ^(pinned|fixed)$
          - type: 'null'
        sway:
          description: 'Whether the storey sways; in Eurocode 2, is unbraced. Default: true with Q above
            0.05, or with the storey''s sums.'
          type:
          - boolean
          - 'null'
        Q:
          description: The storey's stability index, sum Pu times drift over shear times height (ACI 318
            6.6.4.4.1), under its worst combination.
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1000000000.0
        sum_Pu:
          description: Force. The factored load on all the storey's columns, under its worst combination.
            Give it with `sum_Pc`, in place of `Q`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        sum_Pc:
          description: Force. The sum of the buckling loads of the storey's sway-resisting columns.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        k_nonsway:
          description: 'The k for the magnifier between the ends of a sway column. Default: from psi,
            else 1.'
          type:
          - number
          - 'null'
          minimum: 0.5
          maximum: 1
        transverse_load:
          description: 'A load acts between the ends, so Cm is 1. Give the span''s greatest moment as
            an end moment. Default: false.'
          type:
          - boolean
          - 'null'
      additionalProperties: false
    BatchSlenderness:
      type: object
      properties:
        lu:
          description: Length. The unsupported length about both axes. "stations" is the distance from
            the first station to the last. "structure" takes it, and the restraint, from what braces the
            member.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        k:
          description: 'The effective length factor about both axes, unless one gives its own k or psi.
            Default: 1.'
          type:
          - number
          - 'null'
          minimum: 0.5
          maximum: 100
        x:
          description: What is particular to bending about x, under Mx.
          oneOf:
          - $ref: '#/components/schemas/BatchSpan'
          - type: 'null'
        y:
          description: What is particular to bending about y, under My.
          oneOf:
          - $ref: '#/components/schemas/BatchSpan'
          - type: 'null'
        stiffness:
          description: 'EI under ACI 318 (6.6.4.4.4) and CSA A23.3: `gross` is 0.4 Ec Ig, and `with_bars`
            is 0.2 Ec Ig + Es Ise. Default: `gross`.'
          oneOf:
          - $ref: '#/components/schemas/StiffnessChoice'
          - type: 'null'
        radius:
          description: 'The radius of gyration under ACI 318 and CSA A23.3: `exact`, or `approximate`
            for 0.3 h in a rectangle. Default: `exact`.'
          oneOf:
          - $ref: '#/components/schemas/RadiusChoice'
          - type: 'null'
        minimum_moment_Cm:
          description: 'ACI 318''s Cm where the minimum moment governs (6.6.4.5.4): `one`, or from the
            `end_moments`. Default: `one`.'
          oneOf:
          - $ref: '#/components/schemas/MinimumMomentCmChoice'
          - type: 'null'
        creep:
          description: 'Eurocode 2: the effective creep ratio, phi_ef. Default: 2.14.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 10
      additionalProperties: false
    BatchMember:
      type: object
      properties:
        bottom:
          description: The lower end of its axis, at the top of the floor.
          oneOf:
          - $ref: '#/components/schemas/Position'
          - type: 'null'
        top:
          description: The upper end of its axis, at the top of the floor.
          oneOf:
          - $ref: '#/components/schemas/Position'
          - type: 'null'
        id:
          description: The member's own name, as the force table has it. `Story2/C1` also gives its storey
            and line.
          type: string
          maxLength: 500
        type:
          description: 'A key of `column_types`. Default: `default_type`.'
          type:
          - string
          - 'null'
          maxLength: 500
        loads:
          description: Its factored loads. Leave them out when a force table is sent.
          type:
          - array
          - 'null'
          minItems: 1
          items:
            $ref: '#/components/schemas/BatchLoad'
        slenderness:
          description: 'Its own lengths, end restraint and sway. Default: the model''s.'
          oneOf:
          - $ref: '#/components/schemas/BatchSlenderness'
          - type: 'null'
        frame:
          description: 'The column''s moment frame, which sets its seismic rules: `ordinary` by default,
            `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system,
            in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold
            the forces at the design drift (18.14.3.2).'
          oneOf:
          - $ref: '#/components/schemas/FrameChoice'
          - type: 'null'
        capacity_design:
          description: The joints that limit the shear Ve of hinges. That check is always on unless the
            frame is ordinary.
          oneOf:
          - $ref: '#/components/schemas/CapacityDesignRequest'
          - type: 'null'
        resists_earthquake:
          description: Whether an ordinary frame is a part of the seismic system. It is anyway with `capacity_design`,
            or with loads marked as earthquake.
          type:
          - boolean
          - 'null'
        sustained:
          description: 'The sustained share of P, for loads that give none. Default: 1.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
        rotation:
          description: Degrees by which the section is turned on the local axes of an ETABS or SAP2000
            table. At 0, the default, +y lies along local 2 and +x along 3. At 90, +x lies along 2, +y
            along -3.
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 270
          multipleOf: 90
        height:
          description: Length. From joint to joint, to hold the force table's stations against.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        clear_height:
          description: 'Length. Between hinges, for Ve and the confined ends. Default: lu.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        weight_modifier:
          description: 'The factor that the analysis put on its own weight, for `self_weight`. Default:
            1.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1000000000.0
        plan_angle:
          description: 'Degrees from the building''s x to the section''s, anticlockwise from above. Default:
            0.'
          type:
          - number
          - 'null'
          minimum: -1000000000.0
          maximum: 1000000000.0
        pinned:
          type:
          - array
          - 'null'
          description: 'The ends that carry no moment: `bottom`, `top` or both.'
          items:
            type: string
            enum:
            - bottom
            - top
        guid:
          description: An id of your own, which comes back untouched.
          type:
          - string
          - 'null'
          maxLength: 500
      required:
      - id
      additionalProperties: false
    ScopeChoice:
      type: string
      enum:
      - strength
      - member
    Skip:
      type: object
      properties:
        bottom:
          description: The lower end of its axis, at the top of the floor.
          oneOf:
          - $ref: '#/components/schemas/Position'
          - type: 'null'
        top:
          description: The upper end of its axis, at the top of the floor.
          oneOf:
          - $ref: '#/components/schemas/Position'
          - type: 'null'
        id:
          description: The member's name, as the force table has it.
          type: string
          maxLength: 500
        reason:
          description: Why it is no concrete column. It comes back in `skipped`.
          type: string
          maxLength: 500
      required:
      - id
      - reason
      additionalProperties: false
    DetailChoice:
      type: string
      enum:
      - governing
      - all
    ExpectedCase:
      type: object
      properties:
        name:
          description: A strength combination that the table must hold.
          type: string
          maxLength: 500
        within:
          type:
          - array
          - 'null'
          description: The envelopes that hold it, any of which will do instead.
          items:
            type: string
            maxLength: 500
      required:
      - name
      additionalProperties: false
    Unsettled:
      type: object
      properties:
        name:
          description: The item's stable key, as `open` gave it.
          type: string
          maxLength: 500
        reason:
          description: What is in doubt, in words for the engineer.
          type: string
          maxLength: 500
        members:
          type:
          - array
          - 'null'
          description: 'The ids of those it bears on. Default: all.'
          minItems: 1
          items:
            type: string
            maxLength: 500
      required:
      - name
      - reason
      additionalProperties: false
    Level:
      type: object
      properties:
        name:
          description: The members under this floor have it as their storey.
          type: string
          maxLength: 500
        z:
          description: Length. The level of the top of the floor.
          $ref: '#/components/schemas/Quantity'
      required:
      - name
      - z
      additionalProperties: false
    PlanPoint:
      type: object
      properties:
        x:
          description: Length. In plan, along the building's x axis.
          $ref: '#/components/schemas/Quantity'
        y:
          description: Length. In plan, along the building's y axis.
          $ref: '#/components/schemas/Quantity'
        z:
          description: Length. Not used, so that a point in space may be sent as it is.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      required:
      - x
      - y
      additionalProperties: false
    Grid:
      type: object
      properties:
        name:
          description: As on the drawings, such as A or 3.
          type: string
          maxLength: 500
        start:
          description: One end of the grid line, in plan.
          $ref: '#/components/schemas/PlanPoint'
        end:
          description: The other end of the grid line, in plan.
          $ref: '#/components/schemas/PlanPoint'
      required:
      - end
      - name
      - start
      additionalProperties: false
    BeamType:
      type: object
      properties:
        b:
          description: Length. The width of the web.
          $ref: '#/components/schemas/Quantity'
        h:
          description: Length. The whole depth, with the slab.
          $ref: '#/components/schemas/Quantity'
        concrete:
          description: What it is cast in. Leave it out for a steel beam, which braces but does not restrain.
          oneOf:
          - $ref: '#/components/schemas/Concrete'
          - type: 'null'
        steel:
          description: 'The grade of its bars, for the joints. Default: the column''s.'
          oneOf:
          - $ref: '#/components/schemas/Steel'
          - type: 'null'
        d:
          description: 'Length. The effective depth. Default: h less 2.5 in (65 mm).'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        top_steel:
          description: Area. The top bars at a column, with the slab bars that act with them.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        bottom_steel:
          description: Area. The bottom bars at a column.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      required:
      - b
      - h
      additionalProperties: false
    EndSteel:
      type: object
      properties:
        top:
          description: 'Area. The area of the upper bars at this end. Default: the type''s `top_steel`.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        bottom:
          description: 'Area. The area of the lower bars at this end. Default: the type''s `bottom_steel`.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      additionalProperties: false
    Beam:
      type: object
      properties:
        id:
          description: The beam's own name, for messages and for `etabs_design`.
          type: string
          maxLength: 500
        type:
          description: Its section, as a key of `beam_types`.
          type: string
          maxLength: 500
        start:
          description: One end, in the middle of its top face.
          $ref: '#/components/schemas/Position'
        end:
          description: Its other end, in the middle of its top face.
          $ref: '#/components/schemas/Position'
        pinned:
          type:
          - array
          - 'null'
          description: 'The ends that carry no moment: `start`, `end` or both.'
          items:
            type: string
            enum:
            - start
            - end
        start_steel:
          description: 'Its own bars at the `start` point. Default: the type''s.'
          oneOf:
          - $ref: '#/components/schemas/EndSteel'
          - type: 'null'
        end_steel:
          description: 'Its own bars at the `end` point. Default: the type''s.'
          oneOf:
          - $ref: '#/components/schemas/EndSteel'
          - type: 'null'
      required:
      - end
      - id
      - start
      - type
      additionalProperties: false
    Slab:
      type: object
      properties:
        outline:
          type: array
          description: Its corners in plan, in either winding, closed or not.
          minItems: 3
          items:
            $ref: '#/components/schemas/PlanPoint'
        holes:
          type:
          - array
          - 'null'
          description: Its openings, which may cross its edge.
          items:
            type: array
            minItems: 3
            items:
              $ref: '#/components/schemas/PlanPoint'
        z:
          description: Length. The level of its top face.
          $ref: '#/components/schemas/Quantity'
        thickness:
          description: Length. Its depth at the columns.
          $ref: '#/components/schemas/Quantity'
        concrete:
          description: What it is cast in, for a floor that is weaker than its columns.
          oneOf:
          - $ref: '#/components/schemas/Concrete'
          - type: 'null'
        continues:
          description: It is a part of a larger floor. Otherwise one that rests on a single column braces
            nothing.
          type:
          - boolean
          - 'null'
      required:
      - outline
      - thickness
      - z
      additionalProperties: false
    Wall:
      type: object
      properties:
        start:
          description: One end of its foot, in the middle of its thickness.
          $ref: '#/components/schemas/Position'
        end:
          description: The other end of its foot.
          $ref: '#/components/schemas/Position'
        height:
          description: Length. From its foot up to its top.
          $ref: '#/components/schemas/Quantity'
        thickness:
          description: Length. Across the wall, from face to face.
          $ref: '#/components/schemas/Quantity'
      required:
      - end
      - height
      - start
      - thickness
      additionalProperties: false
    Brace:
      type: object
      properties:
        start:
          description: One end of the diagonal.
          $ref: '#/components/schemas/Position'
        end:
          description: The other end of the diagonal.
          $ref: '#/components/schemas/Position'
      required:
      - end
      - start
      additionalProperties: false
    Support:
      type: object
      properties:
        at:
          description: The end of a column or a beam.
          $ref: '#/components/schemas/Position'
        kind:
          description: '`fixed` takes moment, and `pinned` does not. Give springs as pinned.'
          type: string
          enum:
          - fixed
          - pinned
      required:
      - at
      - kind
      additionalProperties: false
    BeamSteel:
      type: object
      properties:
        top:
          description: The area of the top bars over b d, with the slab's, as in 0.012.
          type: number
          minimum: 0
          maximum: 0.08
        bottom:
          description: The area of the bottom bars over b d.
          type: number
          minimum: 0
          maximum: 0.08
      required:
      - bottom
      - top
      additionalProperties: false
    StoreyDrift:
      type: object
      properties:
        storey:
          description: The name of the level at its top.
          type: string
          maxLength: 500
        direction:
          description: 'Of the load: x, y, or degrees anticlockwise from the building''s x.'
          anyOf:
          - type: number
            minimum: -360
            maximum: 360
          - type: integer
            minimum: -360
            maximum: 360
          - type: string
            pattern: ^(x|y)$
        drift:
          description: Length. How far its top moves past its bottom.
          $ref: '#/components/schemas/Quantity'
        shear:
          description: Force. The whole storey's shear under the same load.
          $ref: '#/components/schemas/Quantity'
        sum_Pu:
          description: 'Force. Its greatest factored load, with that on walls. Default: that on its columns.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      required:
      - direction
      - drift
      - shear
      - storey
      additionalProperties: false
      description: From a first-order analysis for one lateral load, with the stiffness of cracked members.
    Structure:
      type: object
      properties:
        second_order:
          description: True if sway is already in the forces, as after a P-delta analysis. Otherwise each
            storey is judged, and its sway added.
          type:
          - boolean
          - 'null'
        levels:
          type:
          - array
          - 'null'
          description: The floors, in any order.
          items:
            $ref: '#/components/schemas/Level'
        grids:
          type:
          - array
          - 'null'
          description: The grid lines, which name the columns' places.
          items:
            $ref: '#/components/schemas/Grid'
        beam_types:
          description: The beams' sections, by name.
          type:
          - object
          - 'null'
          additionalProperties:
            $ref: '#/components/schemas/BeamType'
        beams:
          type:
          - array
          - 'null'
          description: They brace and restrain the columns that they meet.
          items:
            $ref: '#/components/schemas/Beam'
        slabs:
          type:
          - array
          - 'null'
          description: A slab braces the columns that it touches, in both directions.
          items:
            $ref: '#/components/schemas/Slab'
        walls:
          type:
          - array
          - 'null'
          description: A wall braces the columns that it touches, along its own length.
          items:
            $ref: '#/components/schemas/Wall'
        braces:
          type:
          - array
          - 'null'
          description: Diagonals. A storey that has them is not held by its columns alone.
          items:
            $ref: '#/components/schemas/Brace'
        supports:
          type:
          - array
          - 'null'
          description: Where the building stands on the ground.
          items:
            $ref: '#/components/schemas/Support'
        beam_steel:
          description: Steel ratios for the beams that give no bars.
          oneOf:
          - $ref: '#/components/schemas/BeamSteel'
          - type: 'null'
        slab_steel:
          description: The slabs' bars over their section, top and bottom together, which add to the beams'
            top bars. Give 0 if those already hold them.
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 0.04
        puddled:
          description: Whether the columns' concrete fills each floor to 2 ft (600 mm) round them.
          type:
          - boolean
          - 'null'
        storey_drifts:
          type:
          - array
          - 'null'
          description: First-order drifts and shears, which give each storey's stability index Q.
          items:
            $ref: '#/components/schemas/StoreyDrift'
        sustained_lateral:
          description: 'The share of the storey shears that is sustained, as earth pressure is. Default:
            0.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
      additionalProperties: false
    RequiredOfColumn:
      type: object
      properties:
        id:
          description: The member that this steel is required of.
          type: string
          maxLength: 500
        As:
          description: Area. The most longitudinal steel that any of its stations requires.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        rho:
          description: That steel over the gross area, where the table gives no area.
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
        nx:
          description: 'The bars of ETABS''s pattern on a face along x. Default: the type''s.'
          type:
          - integer
          - 'null'
          minimum: 2
          maximum: 400
        ny:
          description: 'The bars of ETABS''s pattern on a face along y. Default: the type''s.'
          type:
          - integer
          - 'null'
          minimum: 2
          maximum: 400
        count:
          description: 'The bars of ETABS''s pattern on a circle. Default: the type''s.'
          type:
          - integer
          - 'null'
          minimum: 2
          maximum: 400
        cover:
          description: 'Length. Clear to the ties, as ETABS took it. Default: the type''s.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        cover_to_center:
          description: Length. From the face to the bars' centres, in place of `cover`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      required:
      - id
      additionalProperties: false
    RequiredAtEnd:
      type: object
      properties:
        top:
          description: Area. The upper bars that ETABS requires there.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        bottom:
          description: Area. The lower bars that ETABS requires there.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      additionalProperties: false
    RequiredOfBeam:
      type: object
      properties:
        id:
          description: The beam, as `structure.beams` names it.
          type: string
          maxLength: 500
        start:
          description: The steel at its first station.
          oneOf:
          - $ref: '#/components/schemas/RequiredAtEnd'
          - type: 'null'
        end:
          description: The steel at its last station.
          oneOf:
          - $ref: '#/components/schemas/RequiredAtEnd'
          - type: 'null'
      required:
      - id
      additionalProperties: false
    EtabsDesign:
      type: object
      properties:
        columns:
          type:
          - array
          - 'null'
          description: The steel that each column requires. Each gives its member `etabs` in the answer.
          items:
            $ref: '#/components/schemas/RequiredOfColumn'
        beams:
          type:
          - array
          - 'null'
          description: The steel that each beam requires, for the beams that give no bars.
          items:
            $ref: '#/components/schemas/RequiredOfBeam'
      additionalProperties: false
    TableUnits:
      type: object
      properties:
        force:
          description: The unit of P and of the shears, such as kN. It may not be null.
          type: string
          maxLength: 500
        moment:
          description: 'The unit of the moments, such as kN-m. Default: force times length. It may not
            be null.'
          type: string
          maxLength: 500
        length:
          description: The unit of the stations, such as m.
          type:
          - string
          - 'null'
          maxLength: 500
      additionalProperties: false
    TableColumns:
      type: object
      properties:
        id:
          description: The heading over the members' ids.
          type:
          - string
          - 'null'
          maxLength: 500
        name:
          description: The heading over the names of the cases or combinations.
          type:
          - string
          - 'null'
          maxLength: 500
        P:
          description: The heading over the axial force. A leading minus reverses the sign, to make compression
            positive.
          type:
          - string
          - 'null'
          maxLength: 500
        Mx:
          description: The heading over the moment that compresses the +y face. A leading minus reverses
            the sign.
          type:
          - string
          - 'null'
          maxLength: 500
        My:
          description: The heading over the moment that compresses the +x face. A leading minus reverses
            the sign.
          type:
          - string
          - 'null'
          maxLength: 500
        Vx:
          description: The heading over the shear along x, which is read at scope `member`.
          type:
          - string
          - 'null'
          maxLength: 500
        Vy:
          description: The heading over the shear along y, which is read at scope `member`.
          type:
          - string
          - 'null'
          maxLength: 500
        type:
          description: The heading over each member's key of `column_types`.
          type:
          - string
          - 'null'
          maxLength: 500
        station:
          description: The heading over each row's place along its member.
          type:
          - string
          - 'null'
          maxLength: 500
        step_type:
          description: The heading over the Max or Min of an envelope.
          type:
          - string
          - 'null'
          maxLength: 500
      additionalProperties: false
    DecimalMarkChoice:
      type: string
      enum:
      - point
      - comma
    BatchRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        code:
          description: 'The design code and its edition. A 318M edition is ACI''s metric one. Default:
            ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        column_types:
          description: Each kind of column once, under a name of your choice that members refer to.
          type: object
          additionalProperties:
            $ref: '#/components/schemas/ColumnType'
        members:
          description: The building's columns, one for each storey. With a force table and a `default_type`,
            they may be left out.
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/BatchMember'
        options:
          description: Choices of method that hold for every member. All have defaults.
          oneOf:
          - $ref: '#/components/schemas/Options'
          - type: 'null'
        scope:
          description: '`strength` checks axial load, bending and slenderness. `member` adds shear, detailing
            and joints. Default: `strength`.'
          oneOf:
          - $ref: '#/components/schemas/ScopeChoice'
          - type: 'null'
        skip:
          type:
          - array
          - 'null'
          description: Members that are not concrete columns. They are not checked, and do not count against
            the verdict.
          items:
            $ref: '#/components/schemas/Skip'
        storeys:
          type:
          - array
          - 'null'
          description: The storeys' names from the top down. Only a schedule uses them.
          items:
            type: string
            maxLength: 500
        detail:
          description: '`governing` gives each member''s worst load. `all` adds every load''s result,
            which is long. Default: `governing`.'
          oneOf:
          - $ref: '#/components/schemas/DetailChoice'
          - type: 'null'
        loads_of:
          description: A member's id. It alone is checked, and `member_loads` gives its loads.
          type:
          - string
          - 'null'
          maxLength: 500
        default_type:
          description: The key of `column_types` for members that name none, or that only the table lists.
          type:
          - string
          - 'null'
          maxLength: 500
        slenderness:
          description: The lengths, end restraint and sway of the members that give none.
          oneOf:
          - $ref: '#/components/schemas/BatchSlenderness'
          - type: 'null'
        frame:
          description: 'The column''s moment frame, which sets its seismic rules: `ordinary` by default,
            `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system,
            in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold
            the forces at the design drift (18.14.3.2).'
          oneOf:
          - $ref: '#/components/schemas/FrameChoice'
          - type: 'null'
        capacity_design:
          description: The joints that limit the shear Ve of hinges. That check is always on unless the
            frame is ordinary.
          oneOf:
          - $ref: '#/components/schemas/CapacityDesignRequest'
          - type: 'null'
        resists_earthquake:
          description: Whether an ordinary frame is a part of the seismic system. It is anyway with `capacity_design`,
            or with loads marked as earthquake.
          type:
          - boolean
          - 'null'
        sustained:
          description: 'The sustained share of P, for loads that give none. Default: 1.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
        rotation:
          description: Degrees by which the section is turned on the local axes of an ETABS or SAP2000
            table. At 0, the default, +y lies along local 2 and +x along 3. At 90, +x lies along 2, +y
            along -3.
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 270
          multipleOf: 90
        cases:
          type:
          - array
          - 'null'
          description: The force table's cases to check, unfactored by colcheck, in place of all its combinations.
            `*` is any text.
          minItems: 1
          items:
            type: string
            maxLength: 500
        case_types:
          description: 'The type of each unfactored case in the force table, to have them combined by
            the code: D dead, L live, Lr roof live, S snow, R rain, W wind or E earthquake. `*` in a name
            is any text.'
          type:
          - object
          - 'null'
          additionalProperties:
            type: string
        seismic_cases:
          type:
          - array
          - 'null'
          description: 'Those of the force table''s combinations that hold earthquake. Default: all.'
          minItems: 1
          items:
            type: string
            maxLength: 500
        skip_cases:
          type:
          - array
          - 'null'
          description: Cases that you know of and do not design for. With `cases` too, a combination in
            neither list is checked.
          items:
            type: string
            maxLength: 500
        expected_cases:
          type:
          - array
          - 'null'
          description: The combinations that the model has. The verdict is open if the force table lacks
            one.
          items:
            $ref: '#/components/schemas/ExpectedCase'
        envelope_cases:
          type:
          - array
          - 'null'
          description: The cases whose results have no sign, such as a response spectrum. Each force acts
            in both senses.
          items:
            type: string
            maxLength: 500
        self_weight:
          description: By case or combination, its factor on the members' own weight. With it, the forces
            are held against the model.
          type:
          - object
          - 'null'
          additionalProperties:
            type: number
            minimum: -1000000000.0
            maximum: 1000000000.0
        unsettled:
          type:
          - array
          - 'null'
          description: What an import left open. Each stays open until removed.
          items:
            $ref: '#/components/schemas/Unsettled'
        structure:
          description: What stands round the columns, and how it was analysed. It gives lengths, restraint,
            sway and joints.
          oneOf:
          - $ref: '#/components/schemas/Structure'
          - type: 'null'
        etabs_design:
          description: The steel that ETABS requires. A `design` part gives it.
          oneOf:
          - $ref: '#/components/schemas/EtabsDesign'
          - type: 'null'
        table_units:
          description: The units of a force table that shows none.
          oneOf:
          - $ref: '#/components/schemas/TableUnits'
          - type: 'null'
        export_units:
          description: The analysis model's own units. A table that shows none is read in them only if
            the members' weight proves them.
          oneOf:
          - $ref: '#/components/schemas/TableUnits'
          - type: 'null'
        table_columns:
          description: The headings that another program's force table gives its columns.
          oneOf:
          - $ref: '#/components/schemas/TableColumns'
          - type: 'null'
        sheet:
          description: The name of the worksheet to read, in a workbook with several force tables.
          type:
          - string
          - 'null'
          maxLength: 500
        decimal_mark:
          description: '`point` or `comma`, for a force table whose numbers do not show which it uses.'
          oneOf:
          - $ref: '#/components/schemas/DecimalMarkChoice'
          - type: 'null'
      required:
      - column_types
      additionalProperties: false
    SplicesChoice:
      type: string
      enum:
      - lap
      - coupler
    OfficeCandidates:
      type: object
      properties:
        sizes:
          type:
          - array
          - 'null'
          description: 'The longitudinal bars to choose from. Default: the code''s usual ones, such as
            #5 to #11.'
          minItems: 1
          items:
            $ref: '#/components/schemas/BarSize'
        rho_min:
          description: 'The least steel ratio Ast / Ag to consider. Default: the code''s.'
          type:
          - number
          - 'null'
          minimum: 0.001
          maximum: 0.08
        rho_max:
          description: 'The greatest steel ratio Ast / Ag to consider. Default: the code''s.'
          type:
          - number
          - 'null'
          minimum: 0.01
          maximum: 0.08
        max_ratio:
          description: 'The ratio in axial load and bending that a design must stay within. Default: 1.'
          type:
          - number
          - 'null'
          minimum: 0.1
          maximum: 1
        equal_faces:
          description: 'Put as many bars on each face, so that nx equals ny. Default: false.'
          type:
          - boolean
          - 'null'
        alternatives:
          description: 'How many further designs /design gives, in other bar sizes. Default: 3.'
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 10
        size_step:
          description: 'Length. A dimension that is found is rounded up to a multiple of this. Default:
            1 in or 25 mm.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        max_bar_spacing:
          description: 'Length. The most between the centres of neighbouring bars. Default by line: 300
            mm or 12 in.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        min_tie_spacing:
          description: 'Length. The closest that ties may be, but not a spiral. Default by line: 75 mm
            or 3 in.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        tie_sizes:
          type:
          - array
          - 'null'
          description: 'The bars that ties may be bent from. Default: those that the code allows.'
          minItems: 1
          items:
            $ref: '#/components/schemas/BarSize'
        splices:
          description: 'By line: how the bars are joined, by a `lap` (the default) or by a `coupler`.'
          oneOf:
          - $ref: '#/components/schemas/SplicesChoice'
          - type: 'null'
        stock_length:
          description: 'Length. By line: the longest bar that can be had. Default: 12 m or 60 ft.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      additionalProperties: false
    ByChoice:
      type: string
      enum:
      - line
      - type
    ScheduleRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        code:
          description: 'The design code and its edition. A 318M edition is ACI''s metric one. Default:
            ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        column_types:
          description: Each kind of column once, under a name of your choice that members refer to.
          type: object
          additionalProperties:
            $ref: '#/components/schemas/ColumnType'
        members:
          description: The building's columns, one for each storey. With a force table and a `default_type`,
            they may be left out.
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/BatchMember'
        options:
          description: Choices of method that hold for every member. All have defaults.
          oneOf:
          - $ref: '#/components/schemas/Options'
          - type: 'null'
        scope:
          description: 'Not used: a schedule is made at `member`, even if this says `strength`.'
          oneOf:
          - $ref: '#/components/schemas/ScopeChoice'
          - type: 'null'
        skip:
          type:
          - array
          - 'null'
          description: Members that are not concrete columns. They are not checked, and do not count against
            the verdict.
          items:
            $ref: '#/components/schemas/Skip'
        storeys:
          type:
          - array
          - 'null'
          description: The storeys' names from the top down. Only a schedule uses them.
          items:
            type: string
            maxLength: 500
        detail:
          description: '`governing` gives each member''s worst load. `all` adds every load''s result,
            which is long. Default: `governing`.'
          oneOf:
          - $ref: '#/components/schemas/DetailChoice'
          - type: 'null'
        default_type:
          description: The key of `column_types` for members that name none, or that only the table lists.
          type:
          - string
          - 'null'
          maxLength: 500
        slenderness:
          description: The lengths, end restraint and sway of the members that give none.
          oneOf:
          - $ref: '#/components/schemas/BatchSlenderness'
          - type: 'null'
        frame:
          description: 'The column''s moment frame, which sets its seismic rules: `ordinary` by default,
            `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system,
            in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold
            the forces at the design drift (18.14.3.2).'
          oneOf:
          - $ref: '#/components/schemas/FrameChoice'
          - type: 'null'
        capacity_design:
          description: The joints that limit the shear Ve of hinges. That check is always on unless the
            frame is ordinary.
          oneOf:
          - $ref: '#/components/schemas/CapacityDesignRequest'
          - type: 'null'
        resists_earthquake:
          description: Whether an ordinary frame is a part of the seismic system. It is anyway with `capacity_design`,
            or with loads marked as earthquake.
          type:
          - boolean
          - 'null'
        sustained:
          description: 'The sustained share of P, for loads that give none. Default: 1.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
        rotation:
          description: Degrees by which the section is turned on the local axes of an ETABS or SAP2000
            table. At 0, the default, +y lies along local 2 and +x along 3. At 90, +x lies along 2, +y
            along -3.
          type:
          - integer
          - 'null'
          minimum: 0
          maximum: 270
          multipleOf: 90
        cases:
          type:
          - array
          - 'null'
          description: The force table's cases to check, unfactored by colcheck, in place of all its combinations.
            `*` is any text.
          minItems: 1
          items:
            type: string
            maxLength: 500
        case_types:
          description: 'The type of each unfactored case in the force table, to have them combined by
            the code: D dead, L live, Lr roof live, S snow, R rain, W wind or E earthquake. `*` in a name
            is any text.'
          type:
          - object
          - 'null'
          additionalProperties:
            type: string
        seismic_cases:
          type:
          - array
          - 'null'
          description: 'Those of the force table''s combinations that hold earthquake. Default: all.'
          minItems: 1
          items:
            type: string
            maxLength: 500
        skip_cases:
          type:
          - array
          - 'null'
          description: Cases that you know of and do not design for. With `cases` too, a combination in
            neither list is checked.
          items:
            type: string
            maxLength: 500
        expected_cases:
          type:
          - array
          - 'null'
          description: The combinations that the model has. The verdict is open if the force table lacks
            one.
          items:
            $ref: '#/components/schemas/ExpectedCase'
        envelope_cases:
          type:
          - array
          - 'null'
          description: The cases whose results have no sign, such as a response spectrum. Each force acts
            in both senses.
          items:
            type: string
            maxLength: 500
        self_weight:
          description: By case or combination, its factor on the members' own weight. With it, the forces
            are held against the model.
          type:
          - object
          - 'null'
          additionalProperties:
            type: number
            minimum: -1000000000.0
            maximum: 1000000000.0
        unsettled:
          type:
          - array
          - 'null'
          description: What an import left open. Each stays open until removed.
          items:
            $ref: '#/components/schemas/Unsettled'
        structure:
          description: What stands round the columns, and how it was analysed. It gives lengths, restraint,
            sway and joints.
          oneOf:
          - $ref: '#/components/schemas/Structure'
          - type: 'null'
        etabs_design:
          description: The steel that ETABS requires. A `design` part gives it.
          oneOf:
          - $ref: '#/components/schemas/EtabsDesign'
          - type: 'null'
        table_units:
          description: The units of a force table that shows none.
          oneOf:
          - $ref: '#/components/schemas/TableUnits'
          - type: 'null'
        export_units:
          description: The analysis model's own units. A table that shows none is read in them only if
            the members' weight proves them.
          oneOf:
          - $ref: '#/components/schemas/TableUnits'
          - type: 'null'
        table_columns:
          description: The headings that another program's force table gives its columns.
          oneOf:
          - $ref: '#/components/schemas/TableColumns'
          - type: 'null'
        sheet:
          description: The name of the worksheet to read, in a workbook with several force tables.
          type:
          - string
          - 'null'
          maxLength: 500
        decimal_mark:
          description: '`point` or `comma`, for a force table whose numbers do not show which it uses.'
          oneOf:
          - $ref: '#/components/schemas/DecimalMarkChoice'
          - type: 'null'
        candidates:
          description: Limits on the bars and ties that may be chosen, and the office's rules.
          oneOf:
          - $ref: '#/components/schemas/OfficeCandidates'
          - type: 'null'
        by:
          description: '`line` designs each stack of columns with its splices, and is the default for
            a model with a structure. `type` chooses a few cages for each type.'
          oneOf:
          - $ref: '#/components/schemas/ByChoice'
          - type: 'null'
        marks_per_type:
          description: 'The most cages for one type. Default: 3 by type, and no limit by line.'
          type:
          - integer
          - 'null'
          minimum: 1
          maximum: 1000
      required:
      - column_types
      additionalProperties: false
    SectionStateRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        code:
          description: 'The design code and its edition. A 318M edition is ACI''s metric one. Default:
            ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        column:
          description: The cross-section, with its materials, bars and ties.
          $ref: '#/components/schemas/Column'
        options:
          description: Choices of method that hold for the whole request. All have defaults.
          oneOf:
          - $ref: '#/components/schemas/Options'
          - type: 'null'
        c:
          description: Length. The depth of the neutral axis below the most compressed fibre.
          $ref: '#/components/schemas/Quantity'
        neutral_axis_angle:
          default: 0.0
          description: The direction of the most compressed side. In degrees from +y toward +x.
          type:
          - number
          - 'null'
          minimum: -1000000000.0
          maximum: 1000000000.0
      required:
      - c
      - column
      additionalProperties: false
    LoadContourRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        code:
          description: 'The design code and its edition. A 318M edition is ACI''s metric one. Default:
            ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        column:
          description: The cross-section, with its materials, bars and ties.
          $ref: '#/components/schemas/Column'
        options:
          description: Choices of method that hold for the whole request. All have defaults.
          oneOf:
          - $ref: '#/components/schemas/Options'
          - type: 'null'
        P:
          description: Force. The factored axial load at which the surface is cut. Compression is positive.
          $ref: '#/components/schemas/Quantity'
        points:
          default: 72
          description: How many points go round the contour.
          type:
          - integer
          - 'null'
          minimum: 4
      required:
      - P
      - column
      additionalProperties: false
    InteractionSurfaceRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        code:
          description: 'The design code and its edition. A 318M edition is ACI''s metric one. Default:
            ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        column:
          description: The cross-section, with its materials, bars and ties.
          $ref: '#/components/schemas/Column'
        options:
          description: Choices of method that hold for the whole request. All have defaults.
          oneOf:
          - $ref: '#/components/schemas/Options'
          - type: 'null'
        meridians:
          default: 36
          description: How many lines of the mesh run from pure compression to pure tension.
          type:
          - integer
          - 'null'
          minimum: 3
        points:
          default: 50
          description: How many vertices lie on each meridian, with both poles.
          type:
          - integer
          - 'null'
          minimum: 5
      required:
      - column
      additionalProperties: false
    TransverseChoice:
      type: string
      enum:
      - tied
      - spiral
    DesignChartRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        code:
          description: 'The design code and its edition. A 318M edition is ACI''s metric one. Default:
            ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        pattern:
          description: 'Where the bars stand: on the `two_faces` across the bending, on all `four_faces`,
            or in a `circular` section.'
          type: string
          enum:
          - two_faces
          - four_faces
          - circular
        gamma:
          description: The distance between the outer bars' centres, over the depth h.
          type: number
          minimum: 0.1
          maximum: 0.99
        concrete:
          description: The concrete's strength, which the chart is drawn for.
          $ref: '#/components/schemas/Concrete'
        steel:
          description: The grade of the bars, which the chart is drawn for.
          $ref: '#/components/schemas/Steel'
        options:
          description: Choices of method, such as whether displaced concrete is deducted.
          oneOf:
          - $ref: '#/components/schemas/Options'
          - type: 'null'
        count:
          description: 'The number of bars. Default: so many that the steel is a thin band.'
          type:
          - integer
          - 'null'
          minimum: 4
          maximum: 200
        transverse:
          description: '`tied` or `spiral`, which sets phi and the axial cap. Default: `tied`.'
          oneOf:
          - $ref: '#/components/schemas/TransverseChoice'
          - type: 'null'
        Kn:
          description: 'A point to read: Pn / (fc Ag), with Pn = Pu / phi. Compression is positive. Default
            with Rn: 0.'
          type:
          - number
          - 'null'
          minimum: -100
          maximum: 100
        Rn:
          description: 'A point to read: Mn / (fc Ag h), with Mn = Mu / phi. Default with Kn: 0.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 100
      required:
      - concrete
      - gamma
      - pattern
      - steel
      additionalProperties: false
    LoadTableRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        text:
          description: A load on each line, with tabs or semicolons between its cells.
          type: string
          maxLength: 1000000
        columns:
          type:
          - array
          - 'null'
          description: 'The fields of a table that has no headings. Default: name, P, Mx, My.'
          minItems: 1
          items:
            type: string
            enum:
            - name
            - P
            - Mx
            - My
            - ex
            - ey
            - Mx_top
            - Mx_bottom
            - My_top
            - My_bottom
            - Mx_top_sway
            - Mx_bottom_sway
            - My_top_sway
            - My_bottom_sway
            - Vx
            - Vy
            - sustained
            - storey_share
            - lu_share_x
            - lu_share_y
            - seismic
        decimal_mark:
          description: '`point` or `comma`, for a table whose numbers do not show which it uses.'
          oneOf:
          - $ref: '#/components/schemas/DecimalMarkChoice'
          - type: 'null'
      required:
      - text
      additionalProperties: false
    MethodChoice:
      type: string
      enum:
      - euler
      - johnson
      - secant
      - torsional
      - aluminum
      - aisc_360
      - aisc_parabolic
      - chicago
      - area_railway
      - american_bridge
      - nyc_cast_iron
      - anc_steel_tube
      - anc_aluminum
      - anc_spruce
    EndsChoice:
      type: string
      enum:
      - pinned-pinned
      - fixed-pinned
      - fixed-fixed
      - fixed-free
    MaterialChoice:
      type: string
      enum:
      - cast_iron
      - wrought_iron
      - low_carbon_steel
      - medium_carbon_steel
    AlloyChoice:
      type: string
      enum:
      - 14S-T4
      - 24S-T3
      - 24S-T4
      - 61S-T6
      - 14S-T6
      - 75S-T6
    BucklingRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        method:
          description: 'The formula. `aisc_360` gives today''s design strength of steel. Critical loads:
            `euler` (elastic), `johnson` (inelastic), `secant` (eccentric load), `torsional` (twisting),
            `aluminum` (by `alloy`), and the aircraft formulas `anc_steel_tube`, `anc_aluminum` and `anc_spruce`.
            Superseded allowable loads: `aisc_parabolic`, `chicago`, `area_railway` and `american_bridge`
            for steel, and `nyc_cast_iron`. Default: `euler`.'
          oneOf:
          - $ref: '#/components/schemas/MethodChoice'
          - type: 'null'
        length:
          description: Length. Between the points that brace the column.
          $ref: '#/components/schemas/Quantity'
        k:
          description: 'The effective length factor. Default: 1.'
          type:
          - number
          - 'null'
          minimum: 0.5
          maximum: 100
        ends:
          description: 'In place of `k`: `pinned-pinned` (k = 1), `fixed-pinned` (0.7), `fixed-fixed`
            (0.5) or `fixed-free` (2).'
          oneOf:
          - $ref: '#/components/schemas/EndsChoice'
          - type: 'null'
        area:
          description: Area. Of the gross cross-section. Give it with `r` or `I`, or give a `section`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        r:
          description: Length. The least radius of gyration.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        I:
          description: Inertia. The least second moment of area, in place of `r`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        section:
          description: A shape to work `area`, `r`, `c` and `Ip` out from.
          oneOf:
          - $ref: '#/components/schemas/RectangleSection'
          - $ref: '#/components/schemas/CircleSection'
          - $ref: '#/components/schemas/PolygonSection'
          - type: 'null'
          discriminator:
            propertyName: shape
            mapping:
              rectangle: '#/components/schemas/RectangleSection'
              circle: '#/components/schemas/CircleSection'
              polygon: '#/components/schemas/PolygonSection'
        E:
          description: 'Stress. Modulus of elasticity. Default for `aisc_360`: 29,000 ksi.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        Fy:
          description: Stress. The material's yield stress. It also bounds the range of the elastic formulas.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        material:
          description: 'For `euler`, in place of `E`, to give an allowable load: `cast_iron` (factor of
            safety 8), or `wrought_iron`, `low_carbon_steel` or `medium_carbon_steel` (5).'
          oneOf:
          - $ref: '#/components/schemas/MaterialChoice'
          - type: 'null'
        alloy:
          description: 'For `aluminum`: the old designation, which sets the column yield stress.'
          oneOf:
          - $ref: '#/components/schemas/AlloyChoice'
          - type: 'null'
        e:
          description: 'Length. For secant: the load''s eccentricity.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        c:
          description: 'Length. For secant: from the centroid to the extreme fibre. Default: the section''s.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        eccentricity_ratio:
          description: 'For secant: e c / r^2, in place of e and c.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1000000000.0
        G:
          description: 'Stress. For torsional: the shear modulus.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        J:
          description: 'Inertia. For torsional: the torsional constant.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        Ip:
          description: 'Inertia. For torsional: Ix + Iy. Default: the section''s.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        Cw:
          description: 'Warping. For torsional: the warping constant. Default: 0.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        P:
          description: Force. A compressive load to compare with the answer's `load`, for `ratio` and
            `ok`. It may not be null.
          $ref: '#/components/schemas/Quantity'
      required:
      - length
      additionalProperties: false
    EccentricStressRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        section:
          description: The outline that is stressed. Its `shape` says which fields it takes.
          oneOf:
          - $ref: '#/components/schemas/RectangleSection'
          - $ref: '#/components/schemas/CircleSection'
          - $ref: '#/components/schemas/PolygonSection'
          discriminator:
            propertyName: shape
            mapping:
              rectangle: '#/components/schemas/RectangleSection'
              circle: '#/components/schemas/CircleSection'
              polygon: '#/components/schemas/PolygonSection'
        P:
          description: Force. The axial load on the section. Compression is positive.
          $ref: '#/components/schemas/Quantity'
        ex:
          description: 'Length. The eccentricity of P from the centroid, toward +x. Default: 0. It may
            not be null.'
          $ref: '#/components/schemas/Quantity'
        ey:
          description: 'Length. The eccentricity of P from the centroid, toward +y. Default: 0. It may
            not be null.'
          $ref: '#/components/schemas/Quantity'
        tension:
          default: true
          description: Whether the section can take tension. Give false for a footing or for masonry.
          type:
          - boolean
          - 'null'
      required:
      - P
      - section
      additionalProperties: false
    LrfdMethodChoice:
      type: string
      enum:
      - lrfd
      - asd
      - lrfd_1999
      - asd_1989
    BasePlateRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        method:
          description: '`lrfd` or `asd` of AISC 360-22, or the superseded `lrfd_1999` or `asd_1989`. Default:
            `lrfd`.'
          oneOf:
          - $ref: '#/components/schemas/LrfdMethodChoice'
          - type: 'null'
        d:
          description: Length. The overall depth of the wide-flange column.
          $ref: '#/components/schemas/Quantity'
        bf:
          description: Length. The width of the column's flanges.
          $ref: '#/components/schemas/Quantity'
        P:
          description: 'Force. Compression: factored for LRFD, service for ASD.'
          $ref: '#/components/schemas/Quantity'
        fc:
          description: 'Stress. The specified cylinder strength: f''c, or fck in Eurocode 2. It may be
            a class, as C30/37.'
          $ref: '#/components/schemas/Quantity'
        Fy:
          description: Stress. The yield stress of the plate.
          $ref: '#/components/schemas/Quantity'
        B:
          description: Length. The plate's side along the flanges. Left out, it is found.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        N:
          description: Length. The plate's side along the web. Left out, it is found.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        A2:
          description: 'Area. The part of the support that is concentric with the plate and similar to
            it. Default: the plate''s own.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        thickness:
          description: Length. Of a plate to check. Left out, only the least thickness is given.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      required:
      - Fy
      - P
      - bf
      - d
      - fc
      additionalProperties: false
    Aisc360MethodChoice:
      type: string
      enum:
      - aisc_360
      - lrfd_1999
    EncasedCore:
      type: object
      properties:
        Fy:
          description: Stress. The yield stress of the steel shape or tube.
          $ref: '#/components/schemas/Quantity'
        Es:
          description: 'Stress. Its modulus of elasticity. Default: 29,000 ksi.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        type:
          description: A steel shape that is `encased` in the concrete.
          type: string
          enum:
          - encased
        As:
          description: Area. The cross-section of the steel shape.
          $ref: '#/components/schemas/Quantity'
        Ix:
          description: Inertia. The shape's second moment of area about x, across its depth.
          $ref: '#/components/schemas/Quantity'
        Iy:
          description: Inertia. The shape's second moment of area about y, across its width.
          $ref: '#/components/schemas/Quantity'
        d:
          description: Length. The shape's overall depth, along y.
          $ref: '#/components/schemas/Quantity'
        bf:
          description: Length. The shape's flange width, along x.
          $ref: '#/components/schemas/Quantity'
      required:
      - As
      - Fy
      - Ix
      - Iy
      - bf
      - d
      - type
      additionalProperties: false
      description: A doubly symmetric shape at the centre, with its depth along y.
    FilledCore:
      type: object
      properties:
        Fy:
          description: Stress. The yield stress of the steel shape or tube.
          $ref: '#/components/schemas/Quantity'
        Es:
          description: 'Stress. Its modulus of elasticity. Default: 29,000 ksi.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        type:
          description: A steel tube or pipe that is `filled` with the concrete.
          type: string
          enum:
          - filled
        thickness:
          description: Length. The wall's design thickness.
          $ref: '#/components/schemas/Quantity'
        corner_radius:
          description: 'Length. At the outside of a rectangular tube. Default: twice the thickness.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      required:
      - Fy
      - thickness
      - type
      additionalProperties: false
      description: A tube or pipe whose outside is the section.
    CompositeConcrete:
      type: object
      properties:
        fc:
          description: 'Stress. The specified cylinder strength: f''c, or fck in Eurocode 2. It may be
            a class, as C30/37.'
          $ref: '#/components/schemas/Quantity'
        wc:
          description: 'Density. The concrete''s unit weight, which gives Ec. Default: 145 pcf.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
        Ec:
          description: 'Stress. Its modulus of elasticity. Default: from `wc` and `fc`.'
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      required:
      - fc
      additionalProperties: false
    BarSteel:
      type: object
      properties:
        fy:
          description: Stress. The yield strength of the longitudinal bars.
          $ref: '#/components/schemas/Quantity'
      required:
      - fy
      additionalProperties: false
    CompositeTies:
      type: object
      properties:
        size:
          description: The bar that the ties are bent from.
          $ref: '#/components/schemas/BarSize'
        spacing:
          description: Length. Centre to centre, along the column.
          $ref: '#/components/schemas/Quantity'
      required:
      - size
      - spacing
      additionalProperties: false
    CompositeColumnRequest:
      type: object
      properties:
        units:
          description: 'The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI`
            (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own
            unit, and the results follow the system of the main strength, such as `fc`.'
          oneOf:
          - type: string
            pattern: ^(US|SI)$
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        title:
          description: A heading of your own. It is echoed, and shown on drawings and reports.
          type:
          - string
          - 'null'
          maxLength: 500
        method:
          description: '`aisc_360` (AISC 360-22 I2), or the superseded `lrfd_1999`. Default: `aisc_360`.'
          oneOf:
          - $ref: '#/components/schemas/Aisc360MethodChoice'
          - type: 'null'
        section:
          description: 'The outside of the whole column: of the encasement, or of the tube.'
          oneOf:
          - $ref: '#/components/schemas/RectangleSection'
          - $ref: '#/components/schemas/CircleSection'
          discriminator:
            propertyName: shape
            mapping:
              rectangle: '#/components/schemas/RectangleSection'
              circle: '#/components/schemas/CircleSection'
        core:
          description: The structural steel. Its `type` says which fields it takes.
          oneOf:
          - $ref: '#/components/schemas/EncasedCore'
          - $ref: '#/components/schemas/FilledCore'
          discriminator:
            propertyName: type
            mapping:
              encased: '#/components/schemas/EncasedCore'
              filled: '#/components/schemas/FilledCore'
        concrete:
          description: The encasement or the fill, with its strength.
          $ref: '#/components/schemas/CompositeConcrete'
        bars:
          description: 'Longitudinal bars in the concrete. Default: none.'
          oneOf:
          - $ref: '#/components/schemas/PerimeterBars'
          - $ref: '#/components/schemas/CircularBars'
          - $ref: '#/components/schemas/ExplicitBars'
          - type: 'null'
          discriminator:
            propertyName: layout
            mapping:
              perimeter: '#/components/schemas/PerimeterBars'
              circular: '#/components/schemas/CircularBars'
              explicit: '#/components/schemas/ExplicitBars'
        steel:
          description: The grade of the bars. It is needed with `bars`.
          oneOf:
          - $ref: '#/components/schemas/BarSteel'
          - type: 'null'
        transverse:
          description: The ties round an encased shape. Left out, they are not checked.
          oneOf:
          - $ref: '#/components/schemas/CompositeTies'
          - type: 'null'
        length:
          description: Length. Between the points that brace the column, about both axes.
          $ref: '#/components/schemas/Quantity'
        k:
          default: 1.0
          description: 'The effective length factor. Default: 1.'
          type:
          - number
          - 'null'
          minimum: 0.5
          maximum: 100
        P:
          description: Force. A factored compressive load to check. It may not be null.
          $ref: '#/components/schemas/Quantity'
        bearing_area:
          description: Area. Of a connection that bears on the concrete. It gives `direct_bearing`.
          oneOf:
          - $ref: '#/components/schemas/Quantity'
          - type: 'null'
      required:
      - concrete
      - core
      - length
      - section
      additionalProperties: false
    Quantity:
      description: As in "16 in"; a bare number is read in the request's `units`. A strength may be a
        grade, as in "Grade 60", "B500B" or "C30/37".
      anyOf:
      - type: string
      - type: number
      - type: integer
      - $ref: '#/components/schemas/TaggedValue'
    TaggedValue:
      type: object
      properties:
        value:
          type: number
          description: The amount, measured in `unit`.
        unit:
          type: string
          description: In any usual spelling, such as in, kip-ft or MPa.
      additionalProperties: false
      required:
      - value
      - unit
    BarSize:
      description: As in "#9", "#25M", "25M", "T20" or "25 mm", or by area.
      oneOf:
      - type: string
      - $ref: '#/components/schemas/BarArea'
      - $ref: '#/components/schemas/TaggedValue'
    BarArea:
      type: object
      properties:
        area:
          $ref: '#/components/schemas/Quantity'
          description: Of one bar, whose diameter follows from it.
      additionalProperties: false
      required:
      - area
    Units:
      type: object
      properties:
        length:
          type:
          - string
          - 'null'
          description: For dimensions, spacings and levels, such as in or mm.
        area:
          type:
          - string
          - 'null'
          description: For sections and bars, such as in2 or mm2.
        stress:
          type:
          - string
          - 'null'
          description: For strengths and moduli, such as ksi or MPa.
        force:
          type:
          - string
          - 'null'
          description: For axial loads and shears, such as kip or kN.
        moment:
          type:
          - string
          - 'null'
          description: For bending moments, such as kip-ft or kN-m.
        inertia:
          type:
          - string
          - 'null'
          description: For second moments of area, such as in4 or mm4.
        warping:
          type:
          - string
          - 'null'
          description: For the warping constant Cw, such as in6 or mm6.
        stiffness:
          type:
          - string
          - 'null'
          description: For the flexural rigidity EI, such as kip-in2 or kN-m2.
        density:
          type:
          - string
          - 'null'
          description: For unit weights, such as pcf or kg/m3.
      additionalProperties: false
    Notice:
      type: object
      properties:
        code:
          type: string
          description: A stable key for programs to test, such as `light_steel`.
        message:
          type: string
          description: What was noticed, in words for the engineer.
      description: A warning. `code` is stable; `message` is for people.
      required:
      - code
      - message
    Point:
      type: object
      properties:
        x:
          type: number
          description: Length. Its coordinate along the x axis.
        y:
          type: number
          description: Length. Its coordinate along the y axis.
      required:
      - x
      - y
    Check:
      type: object
      properties:
        name:
          type: string
          description: The rule's stable key, such as `cover`. An `_x` or `_y` at its end is the axis
            of bending, or the direction of a shear.
        clause:
          type: string
          description: Where the rule stands, in the code or method that was applied.
        provided:
          type:
          - number
          - 'null'
          description: The column's own figure, or the demand on it. Null if it has no finite value.
        limit:
          type:
          - number
          - 'null'
          description: The bound that `provided` is held to. Null if it has no finite value.
        ok:
          type: boolean
          description: Whether the rule is met.
        bound:
          type: string
          enum:
          - min
          - max
          description: '`min` if `provided` must reach the limit, or `max` if it must stay within it.'
        dimension:
          type:
          - string
          - 'null'
          description: The key of `units` that both figures are in. Null for plain numbers.
        load:
          type: integer
          description: The index, from 0, of the load that governs it. Absent if it names none.
        load_name:
          type: string
          description: The label of that load. Absent if it has none.
        location:
          type: string
          description: The place along the member that governs, for a rule that is tried at several.
        message:
          type: string
          description: 'Only if it fails: the same in words, with its figures.'
      description: One rule, applied.
      required:
      - name
      - clause
      - provided
      - limit
      - ok
      - bound
      - dimension
    AxialLoadResult:
      type: object
      properties:
        name:
          type:
          - string
          - 'null'
          description: The load's label or combination. Null if it was given none.
        P:
          type: number
          description: Force. The factored axial load (Pu, Pf or NEd). Compression is positive.
        ratio:
          type: number
          description: P over the design strength under a load on the axis; above 1 fails.
        ok:
          type: boolean
          description: Whether `ratio` is at most 1.
      required:
      - name
      - P
      - ratio
      - ok
    ServiceStresses:
      type: object
      properties:
        n:
          type: number
          description: The modular ratio, Es / Ec.
        concrete_stress:
          type: number
          description: Stress. Compression is positive. It is 0 under tension.
        steel_stress:
          type: number
          description: Stress. In the bars. Compression is positive.
      description: Stresses on the transformed section. Under tension the concrete is taken as cracked.
      required:
      - n
      - concrete_stress
      - steel_stress
    AxialCapacity:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        code:
          type: string
          description: The design code and the edition that were applied.
        ok:
          type: boolean
          description: 'Only with loads: whether the section carries them all. It ignores `checks`.'
        ratio:
          type: number
          description: 'Only with loads: the greatest demand over capacity. Above 1 fails.'
        Ag:
          type: number
          description: Area. The gross area of the section (Ac in Eurocode 2).
        Ast:
          type: number
          description: Area. The area of all the longitudinal bars (As in Eurocode 2).
        rho:
          type: number
          description: The steel ratio Ast / Ag, as a fraction.
        Po:
          type: number
          description: 'Force. The strength in uniform compression, before phi and the cap: 0.85 f''c
            (Ag - Ast) + fy Ast (ACI 318 22.4.2.2). Under CSA A23.3 it is Pro, and under Eurocode 2 NRd,
            both with factored materials.'
        Pn_max:
          type: number
          description: 'Force. Po within the code''s cap, before phi: in ACI 318, 0.80 Po with ties or
            0.85 Po with a spiral.'
        phi:
          type: number
          description: The strength reduction factor (ACI 318 21.2.2). It is 1 under Eurocode 2, and under
            CSA A23.3 with 1 % of steel or more, since those factor the materials.
        phiPn_max:
          type: number
          description: 'Force. The greatest design axial load: phi Pn,max (ACI 318 22.4.2), Pr,max (CSA
            A23.3 10.10.4), or Eurocode 2''s NRd in uniform compression.'
        phiPnt:
          type: number
          description: Force. The design strength in pure tension, which is negative.
        centroid:
          $ref: '#/components/schemas/Point'
          description: Of the gross concrete, in the section's coordinates.
        plastic_centroid:
          $ref: '#/components/schemas/Point'
          description: Where the resultant of uniform compression acts, in the section's coordinates.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
          description: The limits on the bars, such as the steel ratio. They do not bear on `ok`.
        governing:
          type: integer
          description: 'Only with loads: the index in `results`, from 0, of the worst.'
        results:
          type: array
          items:
            $ref: '#/components/schemas/AxialLoadResult'
          description: 'Only with loads: each of them in order, with its ratio.'
        Ast_required:
          type:
          - number
          - 'null'
          description: 'Area. Only with loads: the steel that they need if it is concentric, and at least
            the code''s minimum. Null if no amount will do.'
        service:
          $ref: '#/components/schemas/ServiceStresses'
          description: 'Only with `service_load`: the elastic stresses under it.'
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - code
      - Ag
      - Ast
      - rho
      - Po
      - Pn_max
      - phi
      - phiPn_max
      - phiPnt
      - centroid
      - plastic_centroid
      - checks
      - units
      - version
    Fault:
      type: object
      properties:
        pointer:
          type: string
          description: A JSON pointer to the faulty field, such as `/loads/0/P`. Empty for the whole body.
        detail:
          type: string
          description: What is wrong there, and how to mend it.
        names:
          type: array
          items:
            type: string
          description: In full, a list that `detail` may cut short. Absent if it has none.
      required:
      - pointer
      - detail
    Problem:
      type: object
      properties:
        type:
          type: string
          description: 'Always `about:blank`: `status` tells the kind of error (RFC 9457).'
        title:
          type: string
          description: The standard phrase for the HTTP status.
        status:
          type: integer
          description: The HTTP status code of this response.
        detail:
          type: string
          description: What went wrong, in words for the user. With 422, the first of `errors`.
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Fault'
          description: 'With 422: every fault found, up to 200.'
        line:
          type: integer
          description: 'With 400: where the JSON stops being readable, counted from 1.'
        column:
          type: integer
          description: 'With 400: the character within that line, counted from 1.'
        limit:
          type: string
          description: 'With 413: the setting that was passed, as /health names it.'
      required:
      - type
      - title
      - status
      - detail
    CurvePoint:
      type: object
      properties:
        Pn:
          type: number
          description: Force. The axial strength before phi and the cap (Pr, NRd). Compression is positive.
        Mn:
          type: number
          description: Moment. The size of the resultant moment strength, before phi (Mr, MRd).
        Mnx:
          type: number
          description: Moment. The moment strength about x, before phi. Positive compresses the +y face.
        Mny:
          type: number
          description: Moment. The moment strength about y, before phi. Positive compresses the +x face.
        phi:
          type: number
          description: The strength reduction factor (ACI 318 21.2.2). It is 1 under Eurocode 2, and under
            CSA A23.3 with 1 % of steel or more, since those factor the materials.
        phiPn:
          type: number
          description: Force. The design axial strength, phi Pn, within the cap. Compression is positive.
        phiMn:
          type: number
          description: Moment. The size of the resultant design moment strength, phi Mn.
        c:
          type:
          - number
          - 'null'
          description: Length. The depth of the neutral axis below the most compressed fibre. Null where
            it is infinite.
        eps_t:
          type:
          - number
          - 'null'
          description: The strain of the deepest bar. Tension is positive. Null in pure tension.
        neutral_axis_angle:
          type: number
          description: The direction of the most compressed side, in degrees from +y toward +x.
      required:
      - Pn
      - Mn
      - Mnx
      - Mny
      - phi
      - phiPn
      - phiMn
      - c
      - eps_t
      - neutral_axis_angle
    Curve:
      type: object
      properties:
        angle:
          type: number
          description: The direction of the moment, in degrees from +y toward +x.
        control_points:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/CurvePoint'
          description: 'The named points that this curve has: `max_compression`; `allowable_compression`,
            where it meets the cap; `full_depth`, with the neutral axis at the far face; `zero_tension`,
            `half_yield` and `balanced`, with the deepest bar at no strain, half its yield and its yield;
            `tension_controlled`, at that limit; `pure_bending`; and `max_tension`.'
        points:
          type: array
          items:
            $ref: '#/components/schemas/CurvePoint'
          description: Along the curve, from pure compression to pure tension.
      required:
      - angle
      - control_points
      - points
    InteractionCurve:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        code:
          type: string
          description: The design code and the edition that were applied.
        angle:
          type: number
          description: The direction of the moment, in degrees from +y toward +x.
        control_points:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/CurvePoint'
          description: 'The named points that this curve has: `max_compression`; `allowable_compression`,
            where it meets the cap; `full_depth`, with the neutral axis at the far face; `zero_tension`,
            `half_yield` and `balanced`, with the deepest bar at no strain, half its yield and its yield;
            `tension_controlled`, at that limit; `pure_bending`; and `max_tension`.'
        points:
          type: array
          items:
            $ref: '#/components/schemas/CurvePoint'
          description: Along the curve, from pure compression to pure tension.
        phiPn_max:
          type: number
          description: 'Force. The greatest design axial load: phi Pn,max (ACI 318 22.4.2), Pr,max (CSA
            A23.3 10.10.4), or Eurocode 2''s NRd in uniform compression.'
        opposite:
          $ref: '#/components/schemas/Curve'
          description: 'Only with `both_sides`: the curve at angle + 180.'
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - code
      - angle
      - control_points
      - points
      - phiPn_max
      - units
      - version
    Capacity:
      type: object
      properties:
        phiPn:
          type:
          - number
          - 'null'
          description: Force. P over `ratio` (Pr, NRd). Compression is positive. Null for a zero or a
            buckling load.
        phiMnx:
          type:
          - number
          - 'null'
          description: Moment. Mx over `ratio`, with the sign of Mx. Null for a zero or a buckling load.
        phiMny:
          type:
          - number
          - 'null'
          description: Moment. My over `ratio`, with the sign of My. Null for a zero or a buckling load.
      description: Where the load's ray meets the design surface. Null for a zero load.
      required:
      - phiPn
      - phiMnx
      - phiMny
    ReciprocalLoad:
      type: object
      properties:
        applicable:
          type: boolean
          description: Whether the method holds for this section and this load.
        reason:
          type:
          - string
          - 'null'
          description: Why the method does not apply. Null if it does.
        ok:
          type:
          - boolean
          - 'null'
          description: Whether the load passes by this method alone. Null where it does not apply.
        Pnx0:
          type:
          - number
          - 'null'
          description: Force. The axial strength before phi with ey alone, bending about x. Null unless
            P is compression.
        Pny0:
          type:
          - number
          - 'null'
          description: Force. The axial strength before phi with ex alone, bending about y. Null unless
            P is compression.
        Po:
          type: number
          description: Force. The concentric strength, before phi and the cap.
        Pn:
          type:
          - number
          - 'null'
          description: Force. The estimate, from 1 / Pn = 1 / Pnx0 + 1 / Pny0 - 1 / Po. Null unless P
            is compression.
        phi:
          type:
          - number
          - 'null'
          description: The lesser strength reduction of the two one-axis states. Null unless P is compression.
        phiPn:
          type:
          - number
          - 'null'
          description: Force. The estimated design strength, within the cap. Null unless P is compression.
      required:
      - applicable
      - reason
      - ok
      - Pnx0
      - Pny0
      - Po
      - Pn
      - phi
      - phiPn
    LoadContour:
      type: object
      properties:
        applicable:
          type: boolean
          description: Whether the method holds for this section and this load.
        reason:
          type:
          - string
          - 'null'
          description: Why the method does not apply. Null if it does.
        ok:
          type:
          - boolean
          - 'null'
          description: Whether the load passes by this method alone. Null where it does not apply.
        Pn:
          type:
          - number
          - 'null'
          description: 'Force. The axial load at which the contour is taken: P / phi, with the exact answer''s
            phi, or 1 where that is null.'
        Mnx0:
          type:
          - number
          - 'null'
          description: Moment. The size of the moment strength about x alone at Pn, before phi. Null if
            there is none.
        Mny0:
          type:
          - number
          - 'null'
          description: Moment. The size of the moment strength about y alone at Pn, before phi. Null if
            there is none.
        alpha:
          type:
          - number
          - 'null'
          description: The exponent, as given or computed. Null if none fits.
        sum:
          type:
          - number
          - 'null'
          description: (Mnx / Mnx0)^alpha + (Mny / Mny0)^alpha; above 1 fails. Null with no moment strength.
      required:
      - applicable
      - reason
      - ok
      - Pn
      - Mnx0
      - Mny0
      - alpha
      - sum
    Whitney:
      type: object
      properties:
        applicable:
          type: boolean
          description: Whether the method holds for this section and this load.
        reason:
          type:
          - string
          - 'null'
          description: Why the method does not apply. Null if it does.
        ok:
          type:
          - boolean
          - 'null'
          description: Whether the load passes by this method alone. Null where it does not apply.
        formula:
          type:
          - string
          - 'null'
          enum:
          - tension
          - compression
          - straight_line
          - null
          description: 'Which gave Pn: for failure in `tension` or in `compression`, or the `straight_line`
            from Po to the balanced point. Null if none applies.'
        e:
          type:
          - number
          - 'null'
          description: Length. The size of the load's eccentricity from the plastic centroid. Null unless
            P is compression.
        eb:
          type:
          - number
          - 'null'
          description: Length. The balanced eccentricity, past which tension governs. Null if no formula
            applies.
        Pn:
          type:
          - number
          - 'null'
          description: Force. The formula's nominal strength at e. Null if none applies.
        phiPn:
          type:
          - number
          - 'null'
          description: Force. Pn with the exact answer's phi, within the cap. Null with Pn.
        exact_Pn:
          type:
          - number
          - 'null'
          description: Force. The nominal strength at e by strain compatibility. Null unless P is compression.
        error:
          type:
          - number
          - 'null'
          description: Pn over exact_Pn, less 1. Positive is unsafe. Null with Pn.
        straight_line_Pn:
          type:
          - number
          - 'null'
          description: Force. On the line from Po to the balanced point. Null unless compression governs.
        straight_line_error:
          type:
          - number
          - 'null'
          description: '`straight_line_Pn` over `exact_Pn`, less 1, and null with it. Positive is unsafe.'
      required:
      - applicable
      - reason
      - ok
      - e
      - eb
      - Pn
      - phiPn
      - exact_Pn
      - error
      - straight_line_Pn
      - straight_line_error
    Approximations:
      type: object
      properties:
        reciprocal_load:
          $ref: '#/components/schemas/ReciprocalLoad'
          description: Bresler's estimate of the axial strength, if `methods` asks for it.
        load_contour:
          $ref: '#/components/schemas/LoadContour'
          description: Bresler's sum of the two moments' shares, if `methods` asks for it.
        whitney:
          $ref: '#/components/schemas/Whitney'
          description: Whitney's formulas for the axial strength, if `methods` asks for them.
    LoadResult:
      type: object
      properties:
        name:
          type:
          - string
          - 'null'
          description: The load's label or combination. Null if it was given none.
        P:
          type: number
          description: Force. The factored axial load (Pu, Pf or NEd). Compression is positive.
        Mx:
          type: number
          description: Moment. The moment checked about x, with any magnification. Positive compresses
            the +y face.
        My:
          type: number
          description: Moment. The moment checked about y, with any magnification. Positive compresses
            the +x face.
        ratio:
          type: number
          description: Demand over capacity, with P and both moments scaled together; above 1 fails. For
            a load that buckles a member, it is the load over what buckles it.
        ok:
          type: boolean
          description: Whether `ratio` is at most 1. In a member, it also covers stability and shear.
        governs:
          type:
          - string
          - 'null'
          enum:
          - axial_cap
          - compression_controlled
          - transition
          - tension_controlled
          - instability
          - null
          description: 'What limits the load: the `axial_cap` on phiPn; a `compression_controlled`, `transition`
            or `tension_controlled` strain state; or `instability`, if it buckles. Null for a zero load.'
        capacity:
          $ref: '#/components/schemas/Capacity'
          description: The design strength at the load's own eccentricities.
        phi:
          type:
          - number
          - 'null'
          description: The strength reduction factor at `capacity` (ACI 318 21.2.2); usually 1 under the
            other codes. Null for a zero or a buckling load.
        c:
          type:
          - number
          - 'null'
          description: Length. The depth of the neutral axis at `capacity`, below the most compressed
            fibre. Null where there is no such state, as on the axial cap.
        eps_t:
          type:
          - number
          - 'null'
          description: The strain of the deepest bar at `capacity`. Tension is positive. Null in pure
            tension, and where there is no such state, as on the axial cap.
        neutral_axis_angle:
          type:
          - number
          - 'null'
          description: The direction of the most compressed side at `capacity`, in degrees from +y toward
            +x. Null where there is no such state, as on the axial cap.
        phiMn_at_P:
          type:
          - number
          - 'null'
          description: Moment. The design moment strength in the load's direction, with P held. Null with
            no moment, or if P alone is unsafe.
        moment_ratio:
          type:
          - number
          - 'null'
          description: The resultant moment over `phiMn_at_P`, and null with it. It does not decide `ok`.
        approximations:
          $ref: '#/components/schemas/Approximations'
          description: The hand methods that a section check's `methods` ask for. They never decide `ok`.
      required:
      - name
      - P
      - Mx
      - My
      - ratio
      - ok
      - capacity
      - phi
      - c
      - eps_t
      - neutral_axis_angle
      - phiMn_at_P
      - moment_ratio
    SectionCheck:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        code:
          type: string
          description: The design code and the edition that were applied.
        ok:
          type: boolean
          description: Whether the section carries every load. It speaks of strength alone.
        ratio:
          type: number
          description: The worst load's demand over capacity. Above 1 fails.
        governing:
          type: integer
          description: The index in `results`, from 0, of the load that gives `ratio`.
        results:
          type: array
          items:
            $ref: '#/components/schemas/LoadResult'
          description: Each load in the order that it was sent, with its strength.
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - code
      - ok
      - ratio
      - governing
      - results
      - units
      - version
    Pivot:
      type: object
      properties:
        top_strain:
          type: number
          description: At the most compressed fibre. Compression is positive.
        strain:
          type: number
          description: 'The limit in uniform compression: eps_c2, or eps_c3.'
        depth:
          type: number
          description: Length. Of the fibre that has that strain, below the most compressed one.
      description: The fibre that the strain turns about once c passes the depth, or a flange its limit.
      required:
      - top_strain
      - strain
      - depth
    Parabola:
      type: object
      properties:
        peak_stress:
          type: number
          description: Stress. The design strength of the concrete, fcd.
        exponent:
          type: number
          description: The parabola's n, from Table 3.1 of Eurocode 2.
      description: A stress that is at its peak down to the pivot's depth, and falls to zero at c.
      required:
      - peak_stress
      - exponent
    ConcreteBlock:
      type: object
      properties:
        area:
          type: number
          description: Area. Within depth `a`, less `displaced_area`.
        stress:
          type: number
          description: Stress. The block's uniform compression; under a parabola, the mean over the area.
        force:
          type: number
          description: Force. The resultant on the concrete. Compression is positive.
        centroid:
          oneOf:
          - $ref: '#/components/schemas/Point'
          - type: 'null'
          description: Where the force acts, in the section's coordinates. Null with no compressed area.
        displaced_area:
          type: number
          description: Area. Of the bars within depth `a`. Zero if the options ignore it.
        Mx:
          type: number
          description: Moment. Its part of Mnx. Positive compresses the +y face.
        My:
          type: number
          description: Moment. Its part of Mny. Positive compresses the +x face.
      description: The compressed concrete less what the bars displace. Its force and theirs add up to
        Pn.
      required:
      - area
      - stress
      - force
      - centroid
      - displaced_area
      - Mx
      - My
    SteelTotal:
      type: object
      properties:
        force:
          type: number
          description: Force. The sum over all the bars. Compression is positive.
        Mx:
          type: number
          description: Moment. The bars' part of Mnx. Positive compresses the +y face.
        My:
          type: number
          description: Moment. The bars' part of Mny. Positive compresses the +x face.
      required:
      - force
      - Mx
      - My
    BarState:
      type: object
      properties:
        x:
          type: number
          description: Length. The bar's centre, along the section's x axis.
        y:
          type: number
          description: Length. The bar's centre, along the section's y axis.
        area:
          type: number
          description: Area. Of the bar, or of its whole bundle.
        depth:
          type: number
          description: Length. Below the most compressed fibre.
        strain:
          type:
          - number
          - 'null'
          description: At the bar's centre. Compression is positive. Null if c is 0.
        stress:
          type: number
          description: Stress. Compression is positive. It is before any resistance factor that `force`
            holds.
        force:
          type: number
          description: Force. That this bar carries. Compression is positive.
        Mx:
          type: number
          description: Moment. Its part of Mnx. Positive compresses the +y face.
        My:
          type: number
          description: Moment. Its part of Mny. Positive compresses the +x face.
      required:
      - x
      - y
      - area
      - depth
      - strain
      - stress
      - force
      - Mx
      - My
    SectionState:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        code:
          type: string
          description: The design code and the edition that were applied.
        Pn:
          type: number
          description: Force. The axial strength before phi and the cap (Pr, NRd). Compression is positive.
        Mn:
          type: number
          description: Moment. The size of the resultant moment strength, before phi (Mr, MRd).
        Mnx:
          type: number
          description: Moment. The moment strength about x, before phi. Positive compresses the +y face.
        Mny:
          type: number
          description: Moment. The moment strength about y, before phi. Positive compresses the +x face.
        phi:
          type: number
          description: The strength reduction factor (ACI 318 21.2.2). It is 1 under Eurocode 2, and under
            CSA A23.3 with 1 % of steel or more, since those factor the materials.
        phiPn:
          type: number
          description: Force. phi Pn, without the axial cap. Compression is positive.
        phiMn:
          type: number
          description: Moment. The size of the resultant design moment strength, phi Mn.
        c:
          type: number
          description: Length. The depth of the neutral axis below the most compressed fibre.
        eps_t:
          type:
          - number
          - 'null'
          description: The strain of the deepest bar. Tension is positive. Null in pure tension.
        neutral_axis_angle:
          type: number
          description: The direction of the most compressed side, in degrees from +y toward +x.
        a:
          type: number
          description: 'Length. The depth of the stress block: beta1 c, or c under a parabola, but no
            deeper than the section.'
        beta1:
          type: number
          description: The block's depth over c (lambda in Eurocode 2). Absent under a parabola.
        pivot:
          $ref: '#/components/schemas/Pivot'
          description: 'Eurocode 2 only: the fibre that the strain turns about (6.1(5), (6)).'
        parabola:
          $ref: '#/components/schemas/Parabola'
          description: 'Eurocode 2 only: the shape of the stress. Absent with a rectangular block.'
        moment_origin:
          $ref: '#/components/schemas/Point'
          description: The point that moments are taken about.
        concrete:
          $ref: '#/components/schemas/ConcreteBlock'
          description: The compressed concrete's part of the strength.
        steel:
          $ref: '#/components/schemas/SteelTotal'
          description: All the bars' part of the strength.
        bars:
          type: array
          items:
            $ref: '#/components/schemas/BarState'
          description: Each bar in the order of its index, with its strain and force.
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - code
      - Pn
      - Mn
      - Mnx
      - Mny
      - phi
      - phiPn
      - phiMn
      - c
      - eps_t
      - neutral_axis_angle
      - a
      - moment_origin
      - concrete
      - steel
      - bars
      - units
      - version
    ContourPoint:
      type: object
      properties:
        angle:
          type: number
          description: The direction of the moment, in degrees from +y toward +x.
        phiMnx:
          type: number
          description: Moment. The design moment strength about x. Positive compresses the +y face.
        phiMny:
          type: number
          description: Moment. The design moment strength about y. Positive compresses the +x face.
        phiMn:
          type: number
          description: Moment. The size of the resultant design moment strength, phi Mn.
        phi:
          type: number
          description: The strength reduction factor (ACI 318 21.2.2). It is 1 under Eurocode 2, and under
            CSA A23.3 with 1 % of steel or more, since those factor the materials.
        c:
          type:
          - number
          - 'null'
          description: Length. The depth of the neutral axis below the most compressed fibre. Null where
            it is infinite.
        eps_t:
          type:
          - number
          - 'null'
          description: The strain of the deepest bar. Tension is positive. Null in pure tension.
        neutral_axis_angle:
          type: number
          description: The direction of the most compressed side, in degrees from +y toward +x.
      required:
      - angle
      - phiMnx
      - phiMny
      - phiMn
      - phi
      - c
      - eps_t
      - neutral_axis_angle
    Contour:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        code:
          type: string
          description: The design code and the edition that were applied.
        P:
          type: number
          description: Force. The factored axial load (Pu, Pf or NEd). Compression is positive.
        points:
          type: array
          items:
            $ref: '#/components/schemas/ContourPoint'
          description: 'Once round the cut: the last point joins the first.'
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - code
      - P
      - points
      - units
      - version
    Vertices:
      type: object
      properties:
        Pn:
          type: array
          items:
            type: number
          description: Force. The axial strength before phi and the cap (Pr, NRd). Compression is positive.
        Mnx:
          type: array
          items:
            type: number
          description: Moment. The moment strength about x, before phi. Positive compresses the +y face.
        Mny:
          type: array
          items:
            type: number
          description: Moment. The moment strength about y, before phi. Positive compresses the +x face.
        phi:
          type: array
          items:
            type: number
          description: The strength reduction factor (ACI 318 21.2.2). It is 1 under Eurocode 2, and under
            CSA A23.3 with 1 % of steel or more, since those factor the materials.
        phiPn:
          type: array
          items:
            type: number
          description: Force. The design axial strength, phi Pn, within the cap. Compression is positive.
        phiMnx:
          type: array
          items:
            type: number
          description: Moment. The design moment strength about x. Positive compresses the +y face.
        phiMny:
          type: array
          items:
            type: number
          description: Moment. The design moment strength about y. Positive compresses the +x face.
      description: The mesh's vertices, as parallel arrays. phiPn is capped at phiPn_max, if there is
        a cap.
      required:
      - Pn
      - Mnx
      - Mny
      - phi
      - phiPn
      - phiMnx
      - phiMny
    InteractionSurface:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        code:
          type: string
          description: The design code and the edition that were applied.
        phiPn_max:
          type: number
          description: 'Force. The greatest design axial load: phi Pn,max (ACI 318 22.4.2), Pr,max (CSA
            A23.3 10.10.4), or Eurocode 2''s NRd in uniform compression.'
        vertices:
          $ref: '#/components/schemas/Vertices'
          description: 'The mesh''s points, as parallel arrays: before phi, and for design.'
        triangles:
          type: array
          items:
            type: array
            items:
              type: integer
          description: Each is three indices into `vertices`, anticlockwise from outside, with Mx, My,
            P as x, y, z.
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - code
      - phiPn_max
      - vertices
      - triangles
      - units
      - version
    SpacingLimit:
      type: object
      properties:
        name:
          type: string
          description: The rule's stable key, which `governs` refers to.
        clause:
          type: string
          description: Where the rule stands in the code.
        value:
          type: number
          description: Length. The widest spacing that this rule allows.
      required:
      - name
      - clause
      - value
    MidZone:
      type: object
      properties:
        max_spacing:
          type: number
          description: Length. The widest allowed between the end zones.
        governs:
          type: string
          description: The name of the least of `limits`.
        recommended_spacing:
          type:
          - number
          - 'null'
          description: Length. A round spacing within that. Null if no spacing of this size will do.
        limits:
          type: array
          items:
            $ref: '#/components/schemas/SpacingLimit'
          description: Each rule that bounds the spacing there.
      description: Between the more closely tied ends.
      required:
      - max_spacing
      - governs
      - recommended_spacing
      - limits
    OpenItem:
      type: object
      properties:
        name:
          type: string
          description: A stable key for programs to test, such as `slenderness`.
        reason:
          type: string
          description: What was left out or is in doubt, in words for the engineer.
        remedy:
          type: string
          description: What to give, or do, to settle it.
        members:
          type: array
          items:
            type: string
          description: The ids of the members that it bears on. Absent if it bears on all.
      description: A check that the input calls for and that was not made, or a guess that could overturn
        it.
      required:
      - name
      - reason
      - remedy
    Omission:
      type: object
      properties:
        name:
          type: string
          description: A stable key for programs to test, such as `slenderness`.
        reason:
          type: string
          description: What was left out or is in doubt, in words for the engineer.
      description: Something that a verdict does not cover. `name` is stable; `reason` is for people.
      required:
      - name
      - reason
    TieSpacing:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        code:
          type: string
          description: The design code and the edition that were applied.
        type:
          type: string
          enum:
          - tied
          - spiral
          description: '`tied` for ties, hoops or links, or a continuous `spiral`.'
        size:
          type: string
          description: 'The tie bar that the limits are for: as given, or else the smallest.'
        min_size:
          type: string
          description: The smallest tie bar that the code allows here.
        max_spacing:
          type: number
          description: Length. The widest allowed, centre to centre; at the ends, if there is a `confined_length`.
        governs:
          type: string
          description: The name of the least of `limits`.
        recommended_spacing:
          type:
          - number
          - 'null'
          description: Length. A round spacing within that. Null if no spacing of this size will do.
        limits:
          type: array
          items:
            $ref: '#/components/schemas/SpacingLimit'
          description: Each rule that bounds the spacing.
        crossties:
          type: array
          items:
            type: integer
          description: The bars, by index from 0, that need a crosstie or an inner hoop. Absent for a
            spiral that needs none.
        rho_s_min:
          type: number
          description: The least volume of a spiral, or of round seismic hoops, over the core's. Else
            absent.
        confined_length:
          type: number
          description: Length. How far the closer ties run from each end (lo). Absent with no end zones.
        mid_zone:
          $ref: '#/components/schemas/MidZone'
          description: The limits between the end zones. Absent with no end zones.
        verdict:
          type: string
          enum:
          - pass
          - fail
          - incomplete
          description: '`fail`: a check fails. `incomplete`: nothing fails, but `open` is not empty. `pass`:
            nothing fails and nothing is open. Test this, not `ok`, to sign a column off.'
        open:
          type: array
          items:
            $ref: '#/components/schemas/OpenItem'
          description: What must be settled before the verdict can be `pass`.
        not_checked:
          type: array
          items:
            $ref: '#/components/schemas/Omission'
          description: All that the verdict leaves out, open or not.
        ok:
          type: boolean
          description: Whether every one of `checks` is met. See `verdict` for the rest.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
          description: Each rule that was applied, with its clause, its figures and whether it is met.
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - code
      - type
      - size
      - min_size
      - max_spacing
      - governs
      - recommended_spacing
      - limits
      - verdict
      - open
      - not_checked
      - ok
      - checks
      - units
      - version
    Assumptions:
      type: object
      properties:
        frame:
          type: string
          enum:
          - ordinary
          - intermediate
          - special
          - gravity
          - gravity_elastic
          description: 'The frame whose rules were applied: `ordinary`, `intermediate`, `special`, or,
            outside the seismic system, `gravity` or `gravity_elastic`.'
        exposure:
          type: string
          enum:
          - interior
          - weather
          - cast_against_ground
          description: 'What set the least cover: `interior`, `weather` or `cast_against_ground`.'
        Ec:
          type: number
          description: Stress. The concrete's modulus, as given or by the code.
        fyt:
          type: number
          description: Stress. The ties' yield strength, before the code's caps.
        stiffness:
          type: string
          enum:
          - gross
          - with_bars
          description: 'EI: `gross` is 0.4 Ec Ig, and `with_bars` is 0.2 Ec Ig + Es Ise. Absent if it
            is not used.'
        radius:
          type: string
          enum:
          - exact
          - approximate
          description: 'The radius of gyration: `exact`, or `approximate` for 0.3 h. Absent if it is not
            used.'
        minimum_moment_Cm:
          type: string
          enum:
          - one
          - end_moments
          description: 'Cm under the minimum moment: `one`, or from the `end_moments`. Absent if it is
            not used.'
        creep:
          type: number
          description: 'Eurocode 2: the effective creep ratio, phi_ef.'
        gravity_sway:
          type: string
          enum:
          - none
          - as_named
          - whole_moment
          description: 'Only for service loads in a sway frame: how much of gravity''s moments is magnified.
            It is `none`, their sway parts `as_named`, or the `whole_moment`.'
      required:
      - frame
      - exposure
      - Ec
      - fyt
    Ties:
      type: object
      properties:
        type:
          type: string
          enum:
          - tied
          - spiral
          description: '`tied` for ties, hoops or links, or a continuous `spiral`.'
        size:
          type: string
          description: 'The tie bar that the limits are for: as given, or else the smallest.'
        min_size:
          type: string
          description: The smallest tie bar that the code allows here.
        max_spacing:
          type: number
          description: Length. The widest allowed, centre to centre; at the ends, if there is a `confined_length`.
        governs:
          type: string
          description: The name of the least of `limits`.
        recommended_spacing:
          type:
          - number
          - 'null'
          description: Length. A round spacing within that. Null if no spacing of this size will do.
        limits:
          type: array
          items:
            $ref: '#/components/schemas/SpacingLimit'
          description: Each rule that bounds the spacing.
        crossties:
          type: array
          items:
            type: integer
          description: The bars, by index from 0, that need a crosstie or an inner hoop. Absent for a
            spiral that needs none.
        rho_s_min:
          type: number
          description: The least volume of a spiral, or of round seismic hoops, over the core's. Else
            absent.
        confined_length:
          type: number
          description: Length. How far the closer ties run from each end (lo). Absent with no end zones.
        mid_zone:
          $ref: '#/components/schemas/MidZone'
          description: The limits between the end zones. Absent with no end zones.
      required:
      - type
      - size
      - min_size
      - max_spacing
      - governs
      - recommended_spacing
      - limits
    JointStrength:
      type: object
      properties:
        sum_Mnc:
          type: number
          description: Moment. This column's least nominal strength under the seismic loads, plus the
            next column's.
        sum_Mnb:
          type: number
          description: Moment. The sum of the beams' nominal strengths at the joint.
        ratio:
          type:
          - number
          - 'null'
          description: 1.2 sum_Mnb over sum_Mnc; above 1 fails unless it is `waived`. Null if sum_Mnc
            is 0.
        waived:
          type: boolean
          description: True for a lightly loaded column that stops here, which need not be the stronger.
      required:
      - sum_Mnc
      - sum_Mnb
      - ratio
      - waived
    StrongColumn:
      type: object
      properties:
        top:
          $ref: '#/components/schemas/JointStrength'
          description: At the member's top. Absent if that joint has no Mnb.
        bottom:
          $ref: '#/components/schemas/JointStrength'
          description: At the member's foot. Absent if that joint has no Mnb.
      description: At the joints that give Mnb.
    AxisCapacity:
      type: object
      properties:
        Mpr:
          type: number
          description: Moment. The greatest probable moment (1.25 fy, phi = 1) over the seismic loads'
            range of P. In ordinary and intermediate frames it is the nominal Mn.
        P:
          type: number
          description: Force. The axial load at which Mpr occurs. Compression is positive.
        M_top:
          type: number
          description: 'Moment. The hinge''s moment at the top: Mpr, or what the beams can deliver.'
        M_bottom:
          type: number
          description: 'Moment. The hinge''s moment at the foot: Mpr, or what the beams can deliver.'
        lu:
          type:
          - number
          - 'null'
          description: 'Length. The length that Ve acts over: the lesser of lu and clear_height. Null
            with neither.'
        Ve:
          type:
          - number
          - 'null'
          description: 'Force. The design shear (ACI 318 18.7.6.1): (M_top + M_bottom) / lu, within any
            overstrength shear, and at least the seismic loads'' own. Null with no lu.'
        Vc:
          type:
          - number
          - 'null'
          description: Force. The concrete's share in the weaker zone, under the least seismic P. Null
            if Ve is not checked.
        Vs:
          type:
          - number
          - 'null'
          description: Force. The hoops' share in that zone. Null if Ve is not checked.
        phiVn:
          type:
          - number
          - 'null'
          description: Force. The design shear strength of that zone. Null if Ve is not checked.
        ratio:
          type:
          - number
          - 'null'
          description: Ve over phiVn; above 1 fails. Null if Ve is not checked, or phiVn is 0.
        strong_column:
          $ref: '#/components/schemas/StrongColumn'
          description: The columns against the beams (18.7.3.2), at the joints that give Mnb.
      description: 'The shear is the one that goes with this bending: about x, it acts along y.'
      required:
      - Mpr
      - P
      - M_top
      - M_bottom
      - lu
      - Ve
      - Vc
      - Vs
      - phiVn
      - ratio
      - strong_column
    CapacityDesign:
      type: object
      properties:
        x:
          $ref: '#/components/schemas/AxisCapacity'
          description: For bending about x, with shear along y. Absent if the rules do not reach it.
        y:
          $ref: '#/components/schemas/AxisCapacity'
          description: For bending about y, with shear along x. Absent if the rules do not reach it.
      description: By the axis of bending. An axis that the rules do not reach is absent.
    AxisSlenderness:
      type: object
      properties:
        lu:
          type: number
          description: Length. The unsupported length (l in Eurocode 2).
        r:
          type: number
          description: Length. The radius of gyration (i in Eurocode 2).
        klu_r:
          type: number
          description: The slenderness ratio, k lu / r (lambda in Eurocode 2).
        limit:
          type:
          - number
          - 'null'
          description: The klu_r up to which slenderness is neglected (ACI 318 6.2.5, CSA A23.3 10.15.2,
            Eurocode 2 5.8.3.1). Null if there is no bound, as under tension in Eurocode 2.
        slender:
          type: boolean
          description: Whether `klu_r` is above `limit`.
        sway:
          type: boolean
          description: Whether the column is taken as unbraced about this axis.
        k:
          type: number
          description: The effective length factor in `klu_r`.
        k_nonsway:
          type: number
          description: 'ACI 318, CSA A23.3: the k in Pc.'
        EI:
          type: number
          description: 'Stiffness. ACI 318, CSA A23.3: the effective stiffness, over 1 + the sustained
            share.'
        Pc:
          type: number
          description: 'Force. ACI 318, CSA A23.3: the critical load, pi^2 EI / (k_nonsway lu)^2.'
        Cm:
          type: number
          description: 'ACI 318, CSA A23.3: the factor for the moment''s gradient, 1 if uniform.'
        delta:
          type:
          - number
          - 'null'
          description: 'ACI 318, CSA A23.3: the magnifier between the ends, Cm / (1 - P / 0.75 Pc) and
            at least 1. It is 1 where it is not applied, and null if the column buckles.'
        delta_s:
          type:
          - number
          - 'null'
          description: 'The magnifier of the sway moments: 1 if braced, and null if the storey buckles.
            Under Eurocode 2 it is absent without a storey''s sway.'
        M_top:
          type:
          - number
          - 'null'
          description: Moment. The signed moment at the top, with its sway part magnified. Eurocode 2
            adds its imperfection and least eccentricity. Null if the storey buckles.
        M_bottom:
          type:
          - number
          - 'null'
          description: Moment. The signed moment at the foot, made as `M_top` is, and null with it.
        M_min:
          type: number
          description: Moment. P times the code's least eccentricity (M2,min; NEd e0). It acts about one
            axis at a time.
        Mc:
          type:
          - number
          - 'null'
          description: Moment. The size of the design moment about this axis (MEd in Eurocode 2). Null
            if the column or its storey buckles.
        second_order_ratio:
          type:
          - number
          - 'null'
          description: 'ACI 318, CSA A23.3: the most that a first-order moment grows, which ACI 318 holds
            to 1.4 from 318-08 on. Null if the column buckles.'
        angle:
          type: number
          description: 'Only where the axes are turned, as in a skew section: the direction of the moments
            that these figures are for, in degrees from +y toward +x.'
        e_plastic:
          type: number
          description: 'Length. Only with unequal steel: the eccentricity of the plastic centroid, about
            which the column is bent as well.'
        M_checked:
          type: number
          description: 'Moment. Only with `angle` or `e_plastic`: the worst section''s moment about this
            axis.'
        lu_r:
          type:
          - number
          - 'null'
          description: 'CSA A23.3, in a sway frame: lu over the exact r.'
        lu_r_limit:
          type:
          - number
          - 'null'
          description: 'CSA A23.3, in a sway frame: the lu_r past which `delta` applies too (10.16.4).'
        l0:
          type: number
          description: 'Length. Eurocode 2: the effective length, k lu (5.8.3.2).'
        creep:
          type: number
          description: 'Eurocode 2: the effective creep ratio, phi_ef (5.8.4).'
        n:
          type: number
          description: 'Eurocode 2: the relative axial force, NEd / (Ac fcd).'
        omega:
          type: number
          description: 'Eurocode 2: the mechanical steel ratio, As fyd / (Ac fcd).'
        rm:
          type: number
          description: 'Eurocode 2: M01 / M02 in `limit`; 1 if unbraced, or if imperfection governs.'
        e_i:
          type: number
          description: 'Length. Eurocode 2: the imperfection, l0 / 400 (5.2).'
        M01:
          type: number
          description: 'Moment. Eurocode 2: the lesser end moment, with the imperfection. Negative in
            double curvature.'
        M02:
          type: number
          description: 'Moment. Eurocode 2: the size of the larger end moment, with the imperfection.'
        M0e:
          type: number
          description: 'Moment. Eurocode 2: the first-order moment that M2 is added to (5.8.8.2).'
        effective_depth:
          type: number
          description: 'Length. Eurocode 2: the d in the curvature, h / 2 + is.'
        Kr:
          type: number
          description: 'Eurocode 2: the curvature''s factor for axial load (5.8.8.3).'
        Kphi:
          type: number
          description: 'Eurocode 2: the curvature''s factor for creep (5.8.8.3).'
        curvature_factor:
          type: number
          description: 'Eurocode 2: the c in e2 = (1/r) l0^2 / c, from 8 to 10.'
        e2:
          type: number
          description: 'Length. Eurocode 2: the deflection. Zero unless it is slender.'
        M2:
          type: number
          description: 'Moment. Eurocode 2: the second-order moment, NEd e2 (5.8.8.2).'
        storey_governs:
          type: boolean
          description: 'Eurocode 2, with a storey''s sway: whether these figures are those of a braced
            member under moments magnified by delta_s, and not of an unbraced one.'
      description: The figures of a moment magnifier, or those of nominal curvature.
      required:
      - lu
      - r
      - klu_r
      - limit
      - slender
      - sway
      - k
      - M_top
      - M_bottom
      - M_min
      - Mc
    LoadSlenderness:
      type: object
      properties:
        x:
          $ref: '#/components/schemas/AxisSlenderness'
          description: For bending about x. Absent if that axis has no length.
        y:
          $ref: '#/components/schemas/AxisSlenderness'
          description: For bending about y. Absent if that axis has no length.
      description: By the axis of bending. An axis that the request leaves out is absent.
    ShearWorking:
      type: object
      properties:
        Vu:
          type: number
          description: Force. The size of the factored shear (Vf, VEd).
        bw:
          type: number
          description: Length. The width of the web that carries it.
        effective_depth:
          type: number
          description: Length. The d to the tension bars, along the shear.
        Av:
          type: number
          description: Area. Of the tie legs along the shear, in one set (Asw).
        Vc:
          type: number
          description: Force. The concrete's share, before ACI 318's phi (VRd,c in Eurocode 2).
        Vs:
          type: number
          description: Force. The ties' share, before ACI 318's phi (VRd,s in Eurocode 2). Zero unless
            they are given, and close enough to count.
        phiVn:
          type: number
          description: 'Force. The design shear strength: phi (Vc + Vs) within its cap, CSA A23.3''s Vr,
            or Eurocode 2''s VRd, which does not add the two shares.'
        ratio:
          type:
          - number
          - 'null'
          description: Vu over phiVn; above 1 fails. Null if nothing can be carried.
        dv:
          type: number
          description: 'Length. CSA A23.3: the effective shear depth.'
        Mf:
          type: number
          description: 'Moment. CSA A23.3: the size of the moment in eps_x, as a rule at least Vf lu /
            2.'
        eps_x:
          type: number
          description: 'CSA A23.3: the strain at mid-depth (11.3.6.4). Tension is positive.'
        beta:
          type: number
          description: 'CSA A23.3: the factor on the concrete''s share, Vc.'
        theta:
          type: number
          description: 'CSA A23.3: the struts'' angle to the axis, in degrees.'
        bar_tension:
          type: number
          description: 'Force. CSA A23.3: the pull on one side''s bars, from P, M and V together (11.3.9).'
        bar_resistance:
          type: number
          description: 'Force. CSA A23.3: the factored resistance of those bars.'
        z:
          type: number
          description: 'Length. Eurocode 2: the lever arm of the truss (6.2.3).'
        cot_theta:
          type: number
          description: 'Eurocode 2: the cotangent of the struts'' angle, from 1 to 2.5.'
        VRd_max:
          type: number
          description: 'Force. Eurocode 2: the struts'' resistance at that angle.'
        rho_l:
          type: number
          description: 'Eurocode 2: the ratio of tension steel in VRd,c (6.2.2).'
        size_factor:
          type: number
          description: 'Eurocode 2: the k for depth in VRd,c.'
        sigma_cp:
          type: number
          description: 'Stress. Eurocode 2: the axial stress in VRd,c. Compression is positive.'
      required:
      - Vu
      - bw
      - effective_depth
      - Av
      - Vc
      - Vs
      - phiVn
      - ratio
    LoadShear:
      type: object
      properties:
        x:
          $ref: '#/components/schemas/ShearWorking'
          description: For Vx. Absent in a round section, or if no load gives it.
        y:
          $ref: '#/components/schemas/ShearWorking'
          description: For Vy. Absent in a round section, or if no load gives it.
        resultant:
          $ref: '#/components/schemas/ShearWorking'
          description: For Vx and Vy together, in a round section only.
      description: By the direction that the force acts in. A circle takes the resultant.
    MemberLoadResult:
      type: object
      properties:
        name:
          type:
          - string
          - 'null'
          description: The load's label or combination. Null if it was given none.
        P:
          type: number
          description: Force. The factored axial load (Pu, Pf or NEd). Compression is positive.
        Mx:
          type: number
          description: Moment. The moment checked about x, with any magnification. Positive compresses
            the +y face.
        My:
          type: number
          description: Moment. The moment checked about y, with any magnification. Positive compresses
            the +x face.
        ratio:
          type: number
          description: Demand over capacity, with P and both moments scaled together; above 1 fails. For
            a load that buckles a member, it is the load over what buckles it.
        ok:
          type: boolean
          description: Whether `ratio` is at most 1. In a member, it also covers stability and shear.
        governs:
          type:
          - string
          - 'null'
          enum:
          - axial_cap
          - compression_controlled
          - transition
          - tension_controlled
          - instability
          - null
          description: 'What limits the load: the `axial_cap` on phiPn; a `compression_controlled`, `transition`
            or `tension_controlled` strain state; or `instability`, if it buckles. Null for a zero load.'
        capacity:
          $ref: '#/components/schemas/Capacity'
          description: The design strength at the load's own eccentricities.
        phi:
          type:
          - number
          - 'null'
          description: The strength reduction factor at `capacity` (ACI 318 21.2.2); usually 1 under the
            other codes. Null for a zero or a buckling load.
        c:
          type:
          - number
          - 'null'
          description: Length. The depth of the neutral axis at `capacity`, below the most compressed
            fibre. Null where there is no such state, as on the axial cap.
        eps_t:
          type:
          - number
          - 'null'
          description: The strain of the deepest bar at `capacity`. Tension is positive. Null in pure
            tension, and where there is no such state, as on the axial cap.
        neutral_axis_angle:
          type:
          - number
          - 'null'
          description: The direction of the most compressed side at `capacity`, in degrees from +y toward
            +x. Null where there is no such state, as on the axial cap.
        phiMn_at_P:
          type:
          - number
          - 'null'
          description: Moment. The design moment strength in the load's direction, with P held. Null with
            no moment, or if P alone is unsafe.
        moment_ratio:
          type:
          - number
          - 'null'
          description: The resultant moment over `phiMn_at_P`, and null with it. It does not decide `ok`.
        approximations:
          $ref: '#/components/schemas/Approximations'
          description: The hand methods that a section check's `methods` ask for. They never decide `ok`.
        location:
          type: string
          enum:
          - top
          - bottom
          - along_length
          - minimum_moment_x
          - minimum_moment_y
          description: 'The worst section: at the `top` or the `bottom`; `along_length`, under the peak
            moments between them; or `minimum_moment_x` or `minimum_moment_y`, under the code''s least
            moment.'
        sustained:
          type: number
          description: The share of P that is taken as sustained, from 0 to 1.
        slenderness:
          $ref: '#/components/schemas/LoadSlenderness'
          description: The working from first-order to design moments. Absent if no length is given.
        shear:
          $ref: '#/components/schemas/LoadShear'
          description: The working of one-way shear under this load. Absent where no shear is checked.
      description: Mx and My are those of the worst section. `ok` also covers stability and shear.
      required:
      - name
      - P
      - Mx
      - My
      - ratio
      - ok
      - capacity
      - phi
      - c
      - eps_t
      - neutral_axis_angle
      - phiMn_at_P
      - moment_ratio
      - location
      - sustained
    ColumnCheck:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        code:
          type: string
          description: The design code and the edition that were applied.
        verdict:
          type: string
          enum:
          - pass
          - fail
          - incomplete
          description: '`fail`: a check fails. `incomplete`: nothing fails, but `open` is not empty. `pass`:
            nothing fails and nothing is open. Test this, not `ok`, to sign a column off.'
        open:
          type: array
          items:
            $ref: '#/components/schemas/OpenItem'
          description: What must be settled before the verdict can be `pass`.
        not_checked:
          type: array
          items:
            $ref: '#/components/schemas/Omission'
          description: All that the verdict leaves out, open or not.
        ok:
          type: boolean
          description: Every load and every check passes. See `verdict` for the rest.
        ratio:
          type: number
          description: The worst load's demand over capacity in axial load and bending, or in buckling.
            Above 1 fails, but other checks may fail below it.
        shear_ratio:
          type:
          - number
          - 'null'
          description: The greatest shear over strength in one direction, with Ve. Null if no shear is
            checked, or none can be carried.
        failed:
          type: array
          items:
            type: string
          description: The names of the checks that fail, each once.
        governing:
          type: integer
          description: The index in `results`, from 0, of the load that gives `ratio`.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
          description: Each rule that was applied, with its clause, its figures and whether it is met.
        assumptions:
          $ref: '#/components/schemas/Assumptions'
          description: The choices and the defaults that the check rests on.
        ties:
          $ref: '#/components/schemas/Ties'
          description: 'What the code needs of the ties: their size, spacing and crossties.'
        capacity_design:
          $ref: '#/components/schemas/CapacityDesign'
          description: The shear that hinges induce, and the strong column. Absent unless it is checked.
        results:
          type: array
          items:
            $ref: '#/components/schemas/MemberLoadResult'
          description: Each load or combination in order, at its worst section.
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - code
      - verdict
      - open
      - not_checked
      - ok
      - ratio
      - shear_ratio
      - failed
      - governing
      - checks
      - assumptions
      - ties
      - results
      - units
      - version
    DesignedSection:
      type: object
      properties:
        shape:
          type: string
          enum:
          - rectangle
          - circle
          - polygon
          description: A `rectangle` has b and h, a `circle` a diameter, and a `polygon` an outline.
        b:
          type: number
          description: Length. A rectangle's width, along x.
        h:
          type: number
          description: Length. A rectangle's depth, along y.
        diameter:
          type: number
          description: Length. Across the outside of a circle.
        inner_diameter:
          type: number
          description: Length. Of the hole, for a ring.
        outline:
          type: array
          items:
            $ref: '#/components/schemas/Point'
          description: A polygon's corners, in order.
        holes:
          type: array
          items:
            type: array
            items:
              $ref: '#/components/schemas/Point'
          description: The corners of each opening, if a polygon has any.
      required:
      - shape
    DesignedConcrete:
      type: object
      properties:
        fc:
          type: number
          description: 'Stress. The specified cylinder strength: f''c, or fck.'
        Ec:
          type: number
          description: Stress. The modulus of elasticity, if it was given.
        lambda:
          type: number
          description: The factor for lightweight concrete. Absent if 1.
        aggregate:
          type: number
          description: Length. Its nominal maximum size, if it was given.
        exposure:
          type: string
          enum:
          - interior
          - weather
          - cast_against_ground
          description: 'What sets the least cover: `interior`, `weather` or `cast_against_ground`.'
      required:
      - fc
    DesignedSteel:
      type: object
      properties:
        fy:
          type: number
          description: Stress. The yield strength of the longitudinal bars.
        fyt:
          type: number
          description: Stress. The yield strength of the ties or the spiral.
        Es:
          type: number
          description: Stress. The bars' modulus of elasticity.
      required:
      - fy
      - fyt
      - Es
    ListedBar:
      type: object
      properties:
        x:
          type: number
          description: Length. The bar's centre, along the section's x axis.
        y:
          type: number
          description: Length. The bar's centre, along the section's y axis.
        size:
          type: string
          description: The bar's designation, as a request takes it.
      required:
      - x
      - y
      - size
    DesignedBars:
      type: object
      properties:
        layout:
          type: string
          enum:
          - perimeter
          - circular
          - explicit
          description: '`perimeter`: along the faces. `circular`: evenly round a circle. `explicit`: as
            listed in `bars`.'
        size:
          type: string
          description: 'Of every bar, such as #9. Absent for listed bars.'
        nx:
          type: integer
          description: 'In a rectangle: the bars on each face of width b, with both corners.'
        ny:
          type: integer
          description: 'In a rectangle: the bars on each face of depth h, with both corners.'
        count:
          type: integer
          description: 'On a circle: the number of bar positions.'
        start_angle:
          type: number
          description: 'On a circle: where the first bar stands, in degrees from +y toward +x.'
        bundle:
          type: integer
          description: How many bars stand at each position. Absent if 1.
        cover:
          type: number
          description: Length. Clear, to the ties, if the cover was given so.
        cover_to_center:
          type: number
          description: Length. From the face to the bars' centres, if the cover was given so.
        corner_size:
          type: string
          description: Of the four corner bars, if they have their own.
        bars:
          type: array
          items:
            $ref: '#/components/schemas/ListedBar'
          description: 'With `explicit`: each bar''s place and size.'
        spacing:
          type: number
          description: 'Length. In a polygon: the greatest between bars along each edge.'
      required:
      - layout
    DesignedTies:
      type: object
      properties:
        type:
          type: string
          enum:
          - tied
          - spiral
          description: '`tied` for ties, hoops or links, or a continuous `spiral`.'
        size:
          type: string
          description: 'The bar that they are bent from, such as #3.'
        spacing:
          type:
          - number
          - 'null'
          description: Length. Centre to centre; at the ends, if there is a `mid_spacing`. Null for kept
            ties that give none.
        mid_spacing:
          type: number
          description: Length. Between the end zones. Absent where `spacing` holds throughout.
        crossties:
          type: array
          items:
            type: integer
          description: The bars, by index from 0, that a crosstie or an inner hoop holds. Absent for a
            spiral.
        first_tie:
          type: number
          description: Length. From the floor to the lowest tie, if it was given.
        last_tie:
          type: number
          description: Length. From the highest tie to the slab's steel, if it was given.
      required:
      - type
      - size
      - spacing
    DesignedColumn:
      type: object
      properties:
        section:
          $ref: '#/components/schemas/DesignedSection'
          description: The outline of the concrete.
        concrete:
          $ref: '#/components/schemas/DesignedConcrete'
          description: The concrete's strength, as it was given.
        steel:
          $ref: '#/components/schemas/DesignedSteel'
          description: The grades of the bars and of the ties.
        bars:
          $ref: '#/components/schemas/DesignedBars'
          description: The longitudinal bars, with their size and cover.
        transverse:
          $ref: '#/components/schemas/DesignedTies'
          description: The ties or the spiral, with their spacing.
      required:
      - section
      - concrete
      - steel
      - bars
      - transverse
    Alternative:
      type: object
      properties:
        column:
          $ref: '#/components/schemas/DesignedColumn'
          description: The whole column with these bars and ties, as a request takes it.
        Ast:
          type: number
          description: Area. The area of all the longitudinal bars (As in Eurocode 2).
        rho:
          type: number
          description: The steel ratio Ast / Ag, as a fraction.
        ratio:
          type: number
          description: Its demand over capacity in axial load and bending.
      required:
      - column
      - Ast
      - rho
      - ratio
    Design:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        code:
          type: string
          description: The design code and the edition that were applied.
        verdict:
          type: string
          enum:
          - pass
          - fail
          - incomplete
          description: '`fail`: a check fails. `incomplete`: nothing fails, but `open` is not empty. `pass`:
            nothing fails and nothing is open. Test this, not `ok`, to sign a column off.'
        open:
          type: array
          items:
            $ref: '#/components/schemas/OpenItem'
          description: What must be settled before the verdict can be `pass`.
        not_checked:
          type: array
          items:
            $ref: '#/components/schemas/Omission'
          description: All that the verdict leaves out, open or not.
        ok:
          type: boolean
          description: Whether a design was found that passes every check. See `verdict` for the rest.
        ratio:
          type:
          - number
          - 'null'
          description: Its demand over capacity in axial load and bending. Null with no design.
        max_ratio:
          type: number
          description: The limit that `ratio` had to stay within.
        column:
          oneOf:
          - $ref: '#/components/schemas/DesignedColumn'
          - type: 'null'
          description: The column that was chosen. Post it back with this `units` and `code`. Null with
            no design.
        reason:
          type: string
          description: 'Only with no design: why there is none, and what to do.'
        failed:
          type: array
          items:
            type: string
          description: 'Only with no design: the names of the rules in its way.'
        Ast:
          type:
          - number
          - 'null'
          description: Area. The area of all the longitudinal bars. Null with no design.
        rho:
          type:
          - number
          - 'null'
          description: The steel ratio Ast / Ag. Null with no design.
        rho_required:
          type:
          - number
          - 'null'
          description: The steel ratio at which this pattern just passes, but at least the code's minimum.
            Null with no design.
        rho_for_strength:
          type: number
          description: '`rho_required` without that minimum. Absent with no design.'
        governs:
          type: string
          enum:
          - strength
          - minimum_steel
          description: 'What sets `rho_required`: `strength`, or the code''s `minimum_steel`. Absent with
            no design.'
        dimension_required:
          type: number
          description: 'Length. With `rho`: the side or diameter that is needed, before it is rounded
            up.'
        alternatives:
          type: array
          items:
            $ref: '#/components/schemas/Alternative'
          description: The next lightest designs, in other bar sizes.
        capacity_design:
          $ref: '#/components/schemas/CapacityDesign'
          description: The shear that hinges induce, and the strong column. Absent unless it is checked.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
          description: 'The rules that the design was held to. With no design: those that the best cage
            fails.'
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - code
      - verdict
      - open
      - not_checked
      - ok
      - ratio
      - max_ratio
      - column
      - Ast
      - rho
      - rho_required
      - alternatives
      - checks
      - units
      - version
    ChartPoint:
      type: object
      properties:
        Kn:
          type: number
          description: Pn / (fc Ag), without the cap. Compression is positive.
        Rn:
          type: number
          description: The moment strength, as Mn / (fc Ag h).
        phi:
          type: number
          description: The strength reduction factor (ACI 318 21.2.2). It is 1 under Eurocode 2, and under
            CSA A23.3 with 1 % of steel or more, since those factor the materials.
        eps_t:
          type:
          - number
          - 'null'
          description: The strain of the deepest bar. Tension is positive. Null in pure tension.
      required:
      - Kn
      - Rn
      - phi
      - eps_t
    ChartCurve:
      type: object
      properties:
        rho:
          type: number
          description: The steel ratio Ast / Ag, as a fraction.
        Kn_max:
          type: number
          description: The code's axial cap, as Pn,max / (fc Ag).
        points:
          type: array
          items:
            $ref: '#/components/schemas/ChartPoint'
          description: Along the curve, from pure compression to pure tension.
      required:
      - rho
      - Kn_max
      - points
    DesignChart:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        code:
          type: string
          description: The design code and the edition that were applied.
        pattern:
          type: string
          description: Where the bars stand, as the request gave it.
        gamma:
          type: number
          description: The distance between the outer bars' centres, over h.
        Kn:
          type: number
          description: Pn / (fc Ag) of the point that was read. Absent with no point.
        Rn:
          type: number
          description: Mn / (fc Ag h) of the point that was read. Absent with no point.
        rho_required:
          type:
          - number
          - 'null'
          description: The steel ratio that the point needs, at least the code's minimum. Null with no
            point, or above the code's maximum.
        rho_for_strength:
          type: number
          description: '`rho_required` without those limits. Absent with no point, or above 20 %.'
        phi:
          type:
          - number
          - 'null'
          description: The strength reduction at the point, which Kn and Rn must be made with. Absent
            where `rho_required` is null.
        curves:
          type: array
          items:
            $ref: '#/components/schemas/ChartCurve'
          description: One for each whole per cent of steel, up to the code's maximum.
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - code
      - pattern
      - gamma
      - rho_required
      - curves
      - units
      - version
    LapWorking:
      type: object
      properties:
        db:
          type: number
          description: Length. The diameter of the bar that is lapped.
        cb:
          type: number
          description: Length. The lesser of the cover to the bar's centre and half the spacing at the
            lap.
        Ktr:
          type: number
          description: Length. ACI 318's index of the ties across the lap. Zero under the other codes.
        ld:
          type: number
          description: Length. The development length in tension (lb,rqd), before its floor and a bundle's
            increase.
        compression_lap:
          type: number
          description: Length. Its length before `reduction` is applied.
        reduction:
          type: number
          description: The factor on a compression lap for ties or a spiral; 1 with none.
        fbd:
          type: number
          description: 'Stress. Eurocode 2: the design bond strength.'
        alpha6:
          type: number
          description: 'Eurocode 2: the factor for the share lapped.'
      description: For the largest bar, at the least cover and spacing of any.
      required:
      - db
      - cb
      - Ktr
      - ld
      - compression_lap
      - reduction
    LapTies:
      type: object
      properties:
        spacing:
          type: number
          description: Length. The widest allowed, all along the lap.
        clause:
          type: string
          description: Where that limit stands in the code.
        tie_beyond:
          type: number
          description: Length. One more tie must stand outside each end of the lap, within this distance.
            Absent if none must.
      description: The ties that a lap needs, where the code asks more than it does elsewhere.
      required:
      - spacing
      - clause
    Development:
      type: object
      properties:
        compression:
          type: number
          description: Length. The straight length, since a hook adds nothing in compression.
        hook:
          type: number
          description: Length. In tension, to the outside of a standard hook.
      description: The lengths that anchor one bar at its full strength.
      required:
      - compression
      - hook
    OffsetRestraint:
      type: object
      properties:
        slope:
          type: number
          description: The bar's offset over the height that it takes.
        tie_force:
          type: number
          description: Force. The thrust from one bar that the ties must carry, with the code's factor.
        tie_area:
          type: number
          description: Area. Of the tie legs that each bar needs at the bend.
      description: For each of the largest bars, within 6 in (150 mm) of the bend.
      required:
      - slope
      - tie_force
      - tie_area
    Splice:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        code:
          type: string
          description: The design code and the edition that were applied.
        ok:
          type: boolean
          description: Whether every one of `checks` is met.
        kind:
          type: string
          enum:
          - compression
          - class_a
          - class_b
          - tension
          description: 'The lap that the bars'' stress calls for: `compression`; in tension, `class_a`
            or the longer `class_b`; or Eurocode 2''s `tension`.'
        length:
          type:
          - number
          - 'null'
          description: Length. The lap that is needed, unrounded. Null for end bearing, and for bars that
            may not be lapped.
        tension_stress:
          type: number
          description: Stress. The greatest in any bar, where a load, scaled up, meets the failure surface.
            Tension is positive, and it is 0 with none.
        governing:
          type: integer
          description: The index, from 0, of the load that stretches a bar the most.
        end_bearing_allowed:
          type: boolean
          description: Whether the code offers end bearing, and every bar stays compressed.
        lap:
          $ref: '#/components/schemas/LapWorking'
          description: The figures behind `length`. Absent where there is no lap.
        lap_ties:
          $ref: '#/components/schemas/LapTies'
          description: The closer ties that the lap needs. Absent if the code asks for none.
        development:
          $ref: '#/components/schemas/Development'
          description: The lengths that anchor the largest bar, uncoated, in the column's concrete.
        offset_bend:
          $ref: '#/components/schemas/OffsetRestraint'
          description: The thrust of a cranked bar on its ties. Only if the request gives a bend.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
          description: Each rule that was applied, with its clause, its figures and whether it is met.
        not_checked:
          type: array
          items:
            $ref: '#/components/schemas/Omission'
          description: What this answer does not cover, with the reason for each.
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - code
      - ok
      - kind
      - length
      - tension_stress
      - governing
      - end_bearing_allowed
      - development
      - checks
      - not_checked
      - units
      - version
    JointAxis:
      type: object
      properties:
        Aj:
          type:
          - number
          - 'null'
          description: Area. The joint's effective area in shear. Null where the code has no rule for
            it.
        gamma:
          type:
          - number
          - 'null'
          description: The multiple of sqrt(f'c) in Vn, for psi or MPa as the edition has it. Null with
            no rule.
        V_column:
          type:
          - number
          - 'null'
          description: Force. The column's shear, which is taken off the bars' force to give Vu. Null
            with Vu.
        Vu:
          type:
          - number
          - 'null'
          description: Force. The shear at the joint's mid-height when the beams yield. Null with no beam
            steel, or no rule.
        phiVn:
          type:
          - number
          - 'null'
          description: Force. The joint's design strength in shear. Null where the code has no rule for
            it.
        ratio:
          type:
          - number
          - 'null'
          description: Vu over phiVn; above 1 fails. Null if either is.
        sum_Mnb:
          type:
          - number
          - 'null'
          description: Moment. The beams' nominal strengths, in the worse sense of sway. Null with no
            beam steel.
        sum_Mprb:
          type:
          - number
          - 'null'
          description: Moment. The beams' probable strengths, with 1.25 fy. Null with no beam steel.
        strong_column:
          $ref: '#/components/schemas/JointStrength'
          description: The columns against the beams (ACI 318 18.7.3.2). Only in a special frame, with
            beam steel.
        max_beam_bar:
          type: number
          description: Length. In a special frame, the diameter of the largest beam bar that it anchors.
      description: A joint bent about one axis. A figure is null if it lacks beam steel, or the code has
        none.
      required:
      - Aj
      - gamma
      - V_column
      - Vu
      - phiVn
      - ratio
      - sum_Mnb
      - sum_Mprb
    JointTies:
      type: object
      properties:
        max_spacing:
          type: number
          description: Length. The widest spacing of the column's ties within the joint.
        governs:
          type: string
          description: The name of the limit that sets `max_spacing`.
        clause:
          type: string
          description: Where that limit stands in the code.
      required:
      - max_spacing
      - governs
      - clause
    BeamSteelLimit:
      type: object
      properties:
        top:
          type: number
          description: The top bars over b d, with the slab bars that act with them.
        bottom:
          type: number
          description: The area of the bottom bars over b d.
        governs:
          type: string
          description: 'What sets it: `joint_shear`, `strong_column`, or the beams'' own `steel_ratio`.'
      description: The most steel that the beams which give none may have, with half as much below as
        on top.
      required:
      - top
      - bottom
      - governs
    JointCheck:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        code:
          type: string
          description: The design code and the edition that were applied.
        ok:
          type: boolean
          description: No check of the joint fails.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
          description: Each rule that was applied, with its clause, its figures and whether it is met.
        x:
          $ref: '#/components/schemas/JointAxis'
          description: For bending about x, from the beams on the y faces. Absent if there are none.
        y:
          $ref: '#/components/schemas/JointAxis'
          description: For bending about y, from the beams on the x faces. Absent if there are none.
        ties:
          $ref: '#/components/schemas/JointTies'
          description: The spacing that the ties need within the joint. Absent where it needs none.
        beam_steel_limit:
          $ref: '#/components/schemas/BeamSteelLimit'
          description: The most beam steel that the joint can take. Only where a beam gives none.
        verdict:
          type: string
          enum:
          - pass
          - fail
          - incomplete
          description: '`fail`: a check fails. `incomplete`: nothing fails, but `open` is not empty. `pass`:
            nothing fails and nothing is open. Test this, not `ok`, to sign a column off.'
        open:
          type: array
          items:
            $ref: '#/components/schemas/OpenItem'
          description: What must be settled before the verdict can be `pass`.
        not_checked:
          type: array
          items:
            $ref: '#/components/schemas/Omission'
          description: All that the verdict leaves out, open or not.
        ratio:
          type:
          - number
          - 'null'
          description: The greatest in joint shear or for the strong column; above 1 fails. Null with
            neither.
        failed:
          type: array
          items:
            type: string
          description: The names of the checks that fail, each once.
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - code
      - ok
      - checks
      - verdict
      - open
      - not_checked
      - ratio
      - failed
      - units
      - version
    Summary:
      type: object
      properties:
        passed:
          type: integer
          description: How many members are `ok`, with those that are incomplete.
        failed:
          type: integer
          description: How many members were checked and are not `ok`.
        not_checked:
          type: integer
          description: How many members a fault, or a lack of bars, kept from being checked.
        loads:
          type: integer
          description: How many loads the members have in all, without those of faulty members.
      required:
      - passed
      - failed
      - not_checked
      - loads
    Reconciled:
      type: object
      properties:
        members:
          type: integer
          description: How many could be held against the model.
        agree:
          type: integer
          description: How many of those have the weight and the stations that the model gives them.
      description: How the table fits the model, by the members' own weights and heights.
      required:
      - members
      - agree
    TableRead:
      type: object
      properties:
        layout:
          type: string
          description: 'Whose columns it has: `etabs`, `sap2000`, ETABS''s `piers`, or `plain`.'
        format:
          type: string
          description: The kind of file that it was found to be, such as `xlsx`.
        title:
          type: string
          description: The heading above the table. Absent if it has none.
        sheet:
          type: string
          description: The worksheet that was read. Absent for a text file.
        encoding:
          type: string
          description: The character set of a text file. Absent for a workbook.
        decimal_mark:
          type: string
          description: 'What its numbers were read with: `point` or `comma`.'
        mapping:
          type: object
          additionalProperties:
            type: string
          description: The table's column behind each force, with a minus where its sign was reversed.
            A member's own `rotation` overrules it.
        units:
          type: object
          additionalProperties:
            type: string
          description: What the table's figures were read in, by column. The answer's own may differ.
        rows_used:
          type: integer
          description: How many rows gave forces to the members.
        rows_skipped:
          type: integer
          description: How many rows were left out, for all the reasons in `skipped`.
        skipped:
          type: object
          additionalProperties:
            type: integer
          description: How many rows were left out, by reason.
        cases:
          type: array
          items:
            type: string
          description: The cases or combinations whose rows were used.
        skipped_cases:
          type: array
          items:
            type: string
          description: The cases that the table holds and that were not used.
        members_lacking_cases:
          type: array
          items:
            type: string
          description: The ids of the members that lack a case which others have.
        unread_columns:
          type: array
          items:
            type: string
          description: The headings of the table that were not used.
        unread_tables:
          type: array
          items:
            type: string
          description: The file's other force tables, which were not read.
        reconciled:
          $ref: '#/components/schemas/Reconciled'
          description: How the forces fit the model's weights and heights. Absent if that was not tested.
      description: How the force table was read.
      required:
      - layout
      - format
      - decimal_mark
      - mapping
      - units
      - rows_used
      - rows_skipped
      - skipped
      - cases
      - skipped_cases
      - members_lacking_cases
      - unread_columns
      - unread_tables
    GoverningLoad:
      type: object
      properties:
        name:
          type:
          - string
          - 'null'
          description: The load's label or combination. Null if it was given none.
        P:
          type: number
          description: Force. The factored axial load (Pu, Pf or NEd). Compression is positive.
        Mx:
          type: number
          description: Moment. The moment checked about x, with any magnification. Positive compresses
            the +y face.
        My:
          type: number
          description: Moment. The moment checked about y, with any magnification. Positive compresses
            the +x face.
        station:
          type:
          - number
          - 'null'
          description: Length. The load's place along the member, as it was given. Null if it has none.
        governs:
          type:
          - string
          - 'null'
          enum:
          - axial_cap
          - compression_controlled
          - transition
          - tension_controlled
          - instability
          - null
          description: 'What limits the load: the `axial_cap` on phiPn; a `compression_controlled`, `transition`
            or `tension_controlled` strain state; or `instability`, if it buckles. Null for a zero load.'
      description: Mx and My are those of the worst section, with any magnification.
      required:
      - name
      - P
      - Mx
      - My
      - station
    AxisGeometry:
      type: object
      properties:
        lu:
          type: number
          description: 'Length. The unsupported length: from the floor to under the shallowest beam that
            braces it.'
        clear_height:
          type: number
          description: 'Length. The length for Ve: under the deepest beam, in the shortest piece.'
        psi_top:
          type:
          - number
          - 'null'
          description: Column over beam stiffness at the top; k2 in Eurocode 2. Null where nothing restrains
            it.
        psi_bottom:
          type:
          - number
          - 'null'
          description: Column over beam stiffness at the foot; k1 in Eurocode 2. Null where nothing restrains
            it.
        k:
          type: number
          description: 'The effective length factor: 1 where the column is braced.'
        delta_s:
          type:
          - number
          - 'null'
          description: The greatest sway magnifier. Null if the storey buckles.
        pieces:
          type: array
          items:
            type: string
          description: The ids of the members that lu runs over, from the bottom up.
      description: How a member is held, for bending about one axis.
      required:
      - lu
      - clear_height
      - psi_top
      - psi_bottom
      - k
      - delta_s
      - pieces
    MemberGeometry:
      type: object
      properties:
        x:
          $ref: '#/components/schemas/AxisGeometry'
          description: For bending about x, which beams on the y faces restrain.
        y:
          $ref: '#/components/schemas/AxisGeometry'
          description: For bending about y, which beams on the x faces restrain.
      required:
      - x
      - y
    EtabsSteel:
      type: object
      properties:
        As:
          type: number
          description: Area. The most steel that ETABS's design table requires along the member.
        ratio_at_As:
          type:
          - number
          - 'null'
          description: Our ratio in axial load and bending, with that steel in ETABS's pattern. It does
            not bear on the verdict, and is null for a member that cannot be checked.
      required:
      - As
      - ratio_at_As
    BatchLoadResult:
      type: object
      properties:
        name:
          type:
          - string
          - 'null'
          description: The load's label or combination. Null if it was given none.
        P:
          type: number
          description: Force. The factored axial load (Pu, Pf or NEd). Compression is positive.
        Mx:
          type: number
          description: Moment. The moment checked about x, with any magnification. Positive compresses
            the +y face.
        My:
          type: number
          description: Moment. The moment checked about y, with any magnification. Positive compresses
            the +x face.
        ratio:
          type: number
          description: Demand over capacity, with P and both moments scaled together; above 1 fails. For
            a load that buckles a member, it is the load over what buckles it.
        ok:
          type: boolean
          description: Whether `ratio` is at most 1. In a member, it also covers stability and shear.
        governs:
          type:
          - string
          - 'null'
          enum:
          - axial_cap
          - compression_controlled
          - transition
          - tension_controlled
          - instability
          - null
          description: 'What limits the load: the `axial_cap` on phiPn; a `compression_controlled`, `transition`
            or `tension_controlled` strain state; or `instability`, if it buckles. Null for a zero load.'
        capacity:
          $ref: '#/components/schemas/Capacity'
          description: The design strength at the load's own eccentricities.
        phi:
          type:
          - number
          - 'null'
          description: The strength reduction factor at `capacity` (ACI 318 21.2.2); usually 1 under the
            other codes. Null for a zero or a buckling load.
        c:
          type:
          - number
          - 'null'
          description: Length. The depth of the neutral axis at `capacity`, below the most compressed
            fibre. Null where there is no such state, as on the axial cap.
        eps_t:
          type:
          - number
          - 'null'
          description: The strain of the deepest bar at `capacity`. Tension is positive. Null in pure
            tension, and where there is no such state, as on the axial cap.
        neutral_axis_angle:
          type:
          - number
          - 'null'
          description: The direction of the most compressed side at `capacity`, in degrees from +y toward
            +x. Null where there is no such state, as on the axial cap.
        phiMn_at_P:
          type:
          - number
          - 'null'
          description: Moment. The design moment strength in the load's direction, with P held. Null with
            no moment, or if P alone is unsafe.
        moment_ratio:
          type:
          - number
          - 'null'
          description: The resultant moment over `phiMn_at_P`, and null with it. It does not decide `ok`.
        approximations:
          $ref: '#/components/schemas/Approximations'
          description: The hand methods that a section check's `methods` ask for. They never decide `ok`.
        location:
          type: string
          enum:
          - top
          - bottom
          - along_length
          - minimum_moment_x
          - minimum_moment_y
          description: 'The worst section: at the `top` or the `bottom`; `along_length`, under the peak
            moments between them; or `minimum_moment_x` or `minimum_moment_y`, under the code''s least
            moment.'
        station:
          type:
          - number
          - 'null'
          description: Length. The load's place along the member, as it was given. Null if it has none.
        shear:
          $ref: '#/components/schemas/LoadShear'
          description: The working of one-way shear under this load. Absent where no shear is checked.
      required:
      - name
      - P
      - Mx
      - My
      - ratio
      - ok
      - capacity
      - phi
      - c
      - eps_t
      - neutral_axis_angle
      - phiMn_at_P
      - moment_ratio
      - location
      - station
    JointResult:
      type: object
      properties:
        ok:
          type: boolean
          description: No check of the joint fails.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
          description: Each rule that was applied, with its clause, its figures and whether it is met.
        x:
          $ref: '#/components/schemas/JointAxis'
          description: For bending about x, from the beams on the y faces. Absent if there are none.
        y:
          $ref: '#/components/schemas/JointAxis'
          description: For bending about y, from the beams on the x faces. Absent if there are none.
        ties:
          $ref: '#/components/schemas/JointTies'
          description: The spacing that the ties need within the joint. Absent where it needs none.
        beam_steel_limit:
          $ref: '#/components/schemas/BeamSteelLimit'
          description: The most beam steel that the joint can take. Only where a beam gives none.
      required:
      - ok
      - checks
    MemberResult:
      type: object
      properties:
        id:
          type:
          - string
          - 'null'
          description: The member's name, as it was given. Null if it could not be read.
        guid:
          type: string
          description: Your own id for the member, untouched. Absent if it gave none.
        type:
          type:
          - string
          - 'null'
          description: Its key in the request's `column_types`. Null if it has none.
        ok:
          type: boolean
          description: It was checked, and nothing fails in it or in its joints.
        verdict:
          type: string
          enum:
          - pass
          - fail
          - incomplete
          description: '`fail`: a check fails. `incomplete`: nothing fails, but `open` is not empty. `pass`:
            nothing fails and nothing is open. Test this, not `ok`, to sign a column off.'
        open:
          type: array
          items:
            $ref: '#/components/schemas/OpenItem'
          description: What must be settled before the verdict can be `pass`.
        ratio:
          type:
          - number
          - 'null'
          description: Demand over capacity in axial load and bending; above 1 fails. Null if it was not
            checked.
        shear_ratio:
          type:
          - number
          - 'null'
          description: 'At scope `member`: its greatest shear over strength in one direction. Null if
            no shear is checked, or none can be carried.'
        failed:
          type: array
          items:
            type: string
          description: 'At scope `member`: the names of the checks that fail.'
        failures:
          type: array
          items:
            $ref: '#/components/schemas/Check'
          description: Those checks, with their figures. Absent if none fails.
        not_checked:
          type: array
          items:
            type: string
          description: The names of its frame's rules that lack their input. Absent if there are none.
        governing:
          oneOf:
          - $ref: '#/components/schemas/GoverningLoad'
          - type: 'null'
          description: The load that gives `ratio`. Null if the member was not checked.
        slenderness_considered:
          type: boolean
          description: Whether it has a length about at least one axis.
        geometry:
          $ref: '#/components/schemas/MemberGeometry'
          description: The lengths and restraint that the `structure` gives it. Absent where it gives
            none.
        reason:
          type: string
          description: 'At scope `strength`: why it fails, where its `ratio` is under 1.'
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Fault'
          description: The faults that kept it from being checked. Absent if it was.
        etabs:
          $ref: '#/components/schemas/EtabsSteel'
          description: ETABS's required steel, with our ratio. Absent unless its design table has the
            member.
        results:
          type: array
          items:
            $ref: '#/components/schemas/BatchLoadResult'
          description: 'With `"detail": "all"`: each of its loads, at its worst section.'
        joint:
          $ref: '#/components/schemas/JointResult'
          description: 'The joint at its top: at scope `member`, where the `structure` makes one.'
      required:
      - id
      - type
      - ok
      - verdict
      - open
      - ratio
      - governing
      - slenderness_considered
    Skipped:
      type: object
      properties:
        id:
          type: string
          description: The member's name, as `skip` gives it.
        reason:
          type: string
          description: Why it is no concrete column, as `skip` gives it.
      description: A member that the model says is no concrete column.
      required:
      - id
      - reason
    FirstOrderLoad:
      type: object
      properties:
        name:
          type:
          - string
          - 'null'
          description: The load's label or combination. Null if it was given none.
        P:
          type: number
          description: Force. The factored axial load (Pu, Pf or NEd). Compression is positive.
        Mx_top:
          type: number
          description: Moment. At the top, less any sway part. Positive compresses the +y face.
        Mx_bottom:
          type: number
          description: Moment. At the foot, less any sway part. Positive compresses the +y face.
        My_top:
          type: number
          description: Moment. At the top, less any sway part. Positive compresses the +x face.
        My_bottom:
          type: number
          description: Moment. At the foot, less any sway part. Positive compresses the +x face.
        Mx_top_sway:
          type:
          - number
          - 'null'
          description: Moment. Added to `Mx_top`. Null if no part is named.
        Mx_bottom_sway:
          type:
          - number
          - 'null'
          description: Moment. Added to `Mx_bottom`. Null if no part is named.
        My_top_sway:
          type:
          - number
          - 'null'
          description: Moment. Added to `My_top`. Null if no part is named.
        My_bottom_sway:
          type:
          - number
          - 'null'
          description: Moment. Added to `My_bottom`. Null if no part is named.
        Vx:
          type:
          - number
          - 'null'
          description: Force. The factored shear along x. Null if none is given.
        Vy:
          type:
          - number
          - 'null'
          description: Force. The factored shear along y. Null if none is given.
        sustained:
          type: number
          description: The share of P that is taken as sustained, from 0 to 1.
        seismic:
          type: boolean
          description: Whether it counts as holding earthquake.
        storey_share:
          type: number
          description: The storey's load as a share of its worst. Absent if that is 1 for all the loads.
        lu_share_x:
          type: number
          description: Its part's lu about x, over the member's. Absent unless it is judged part by part.
        lu_share_y:
          type: number
          description: Its part's lu about y, over the member's. Absent unless it is judged part by part.
      description: A sway moment is added to its end's other moment. A null is a value that is not given.
      required:
      - name
      - P
      - Mx_top
      - Mx_bottom
      - My_top
      - My_bottom
      - Mx_top_sway
      - Mx_bottom_sway
      - My_top_sway
      - My_bottom_sway
      - Vx
      - Vy
      - sustained
      - seismic
    BeamsAtEnd:
      type: object
      properties:
        Mnb:
          type: number
          description: Moment. The sum of the beams' nominal strengths, where it is known.
        Mprb:
          type: number
          description: Moment. The sum of the beams' probable strengths, where it limits Ve.
        Mnc_other:
          type: number
          description: Moment. The next column's nominal strength, where it is known.
        share:
          type: number
          description: This column's part of Mprb. Absent without Mprb.
    BeamsAboutAxis:
      type: object
      properties:
        top:
          $ref: '#/components/schemas/BeamsAtEnd'
          description: The joint at the member's top.
        bottom:
          $ref: '#/components/schemas/BeamsAtEnd'
          description: The joint at the member's foot.
        overstrength_shear:
          type: number
          description: Force. The cap on Ve, if the member gives one.
      required:
      - top
      - bottom
    BeamsOfMember:
      type: object
      properties:
        x:
          $ref: '#/components/schemas/BeamsAboutAxis'
          description: The joints for bending about x.
        y:
          $ref: '#/components/schemas/BeamsAboutAxis'
          description: The joints for bending about y.
      required:
      - x
      - y
    UsedSpan:
      type: object
      properties:
        lu:
          type: number
          description: Length. The unsupported length about this axis.
        clear_height:
          type: number
          description: Length. The length that Ve acts over. Absent unless it is this axis's own.
        k:
          type: number
          description: The effective length factor. Absent where it is 1 by default, or comes from psi.
        psi_top:
          type: number
          description: Column over beam stiffness at the top, if it was used. A pin is 1e9.
        psi_bottom:
          type: number
          description: Column over beam stiffness at the foot, if it was used. A pin is 1e9.
        sway:
          type: boolean
          description: Whether the storey sways. Absent where nothing says so outright.
        Q:
          type: number
          description: The storey's stability index, where its sway rests on that.
        sum_Pu:
          type: number
          description: Force. The storey's factored load, where its sway rests on the sums.
        sum_Pc:
          type: number
          description: Force. The storey's buckling load, where its sway rests on the sums.
        k_nonsway:
          type: number
          description: The k between the ends of a sway column, if it has one of its own.
        transverse_load:
          type: boolean
          description: True where Cm is taken as 1, and otherwise absent.
        cantilever:
          type: boolean
          description: True where its top is free, and otherwise absent.
      description: One axis of `slenderness`, with the fields that /column-check gives it.
      required:
      - lu
    UsedSlenderness:
      type: object
      properties:
        x:
          $ref: '#/components/schemas/UsedSpan'
          description: For bending about x. Absent if that axis has no length.
        y:
          $ref: '#/components/schemas/UsedSpan'
          description: For bending about y. Absent if that axis has no length.
        stiffness:
          type: string
          description: The formula for EI, as a request names it. Absent if it is the default.
        radius:
          type: string
          description: How the radius of gyration is found. Absent if it is the default.
        minimum_moment_Cm:
          type: string
          description: The Cm that goes with the least moment. Absent if it is the default.
        creep:
          type: number
          description: Eurocode 2's effective creep ratio, phi_ef. Absent unless it was given.
      description: A member's `slenderness` with its lengths filled in, as /column-check takes it.
    LoadsOfMember:
      type: object
      properties:
        length:
          type:
          - number
          - 'null'
          description: Length. From its first station to its last. Null with no stations.
        loads:
          type: array
          items:
            $ref: '#/components/schemas/FirstOrderLoad'
          description: Its factored first-order loads. /column-check takes them once the nulls are dropped.
        capacity_design:
          $ref: '#/components/schemas/BeamsOfMember'
          description: What the structure's joints give it, for /column-check. Absent if they have no
            part.
        clear_height:
          type: number
          description: Length. The length that Ve acts over, for /column-check. Absent where it is lu.
        slenderness:
          $ref: '#/components/schemas/UsedSlenderness'
          description: Its lengths and sway as they were used, for /column-check. Absent with no length.
      required:
      - length
      - loads
    Batch:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        code:
          type: string
          description: The design code and the edition that were applied.
        verdict:
          type: string
          enum:
          - pass
          - fail
          - incomplete
          description: '`fail`: a check fails. `incomplete`: nothing fails, but `open` is not empty. `pass`:
            nothing fails and nothing is open. Test this, not `ok`, to sign a column off.'
        open:
          type: array
          items:
            $ref: '#/components/schemas/OpenItem'
          description: What must be settled before the verdict can be `pass`.
        not_checked:
          type: array
          items:
            $ref: '#/components/schemas/Omission'
          description: All that the verdict leaves out, open or not.
        ok:
          type: boolean
          description: There are members, and every one was checked and passes.
        ratio:
          type:
          - number
          - 'null'
          description: The greatest among the members, in axial load and bending. Null if none was checked.
        scope:
          type: string
          enum:
          - strength
          - member
          description: '`strength`: axial load, bending and slenderness. `member`: also shear, detailing
            and joints.'
        summary:
          $ref: '#/components/schemas/Summary'
          description: How many members pass, fail and were not checked.
        table:
          $ref: '#/components/schemas/TableRead'
          description: How the force table was read, and what was left out of it. Absent with typed loads.
        members:
          type: array
          items:
            $ref: '#/components/schemas/MemberResult'
          description: The result of each member that is not skipped.
        skipped:
          type: array
          items:
            $ref: '#/components/schemas/Skipped'
          description: The members that `skip` leaves out, with the reasons. Absent if there are none.
        member_loads:
          $ref: '#/components/schemas/LoadsOfMember'
          description: 'With `loads_of`: that member''s loads and lengths, as /column-check takes them.'
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - code
      - verdict
      - open
      - not_checked
      - ok
      - ratio
      - scope
      - summary
      - members
      - units
      - version
    ScheduleSummary:
      type: object
      properties:
        marked:
          type: integer
          description: How many members have a cage.
        unmarked:
          type: integer
          description: How many members were tried, and have no cage.
        not_checked:
          type: integer
          description: How many members a fault kept from being tried.
      required:
      - marked
      - unmarked
      - not_checked
    SizeMass:
      type: object
      properties:
        size:
          type: string
          description: 'The bar''s designation, such as #9 or 20 mm.'
        longitudinal:
          type:
          - number
          - 'null'
          description: The mass of main bars of this size. Null if it is unknown.
        transverse:
          type:
          - number
          - 'null'
          description: The mass of ties of this size. Null if it is unknown.
        total:
          type:
          - number
          - 'null'
          description: The two masses together. Null if either is.
      required:
      - size
      - longitudinal
      - transverse
      - total
    SteelMasses:
      type: object
      properties:
        unit:
          type: string
          enum:
          - kg
          - lb
          description: 'What these masses are in: `kg` or `lb`.'
        longitudinal:
          type:
          - number
          - 'null'
          description: The mass of the main bars over lu. Null where a member has no lu.
        transverse:
          type:
          - number
          - 'null'
          description: The mass of the ties over lu. Null where lu or a spacing is unknown.
        total:
          type:
          - number
          - 'null'
          description: The two masses together. Null if either is.
        by_size:
          type: array
          items:
            $ref: '#/components/schemas/SizeMass'
          description: The same masses for each bar size.
        note:
          type: string
          description: What the masses leave out, in words to print beside them.
      description: Of the members that have a mark. Null where one has no lu, or its ties no spacing.
      required:
      - unit
      - longitudinal
      - transverse
      - total
      - by_size
      - note
    ScheduledMark:
      type: object
      properties:
        mark:
          type: string
          description: The cage's name, after its type's, such as `C450-1`.
        label:
          type: string
          description: A short name for drawings. Equal cages of equal sections share one.
        type:
          type: string
          description: The key of `column_types` that it was chosen for.
        kept:
          type: boolean
          description: Its bars were given, and were only checked.
        column:
          $ref: '#/components/schemas/DesignedColumn'
          description: Its section, materials, bars and ties, as /column-check takes them.
        Ast:
          type: number
          description: Area. The area of all the longitudinal bars (As in Eurocode 2).
        rho:
          type: number
          description: The steel ratio Ast / Ag, as a fraction.
        ratio:
          type: number
          description: The greatest demand over capacity among its members, in axial load and bending.
        count:
          type: integer
          description: How many members have this mark.
        end_zone:
          type:
          - number
          - 'null'
          description: Length. The longest length over which `spacing` holds, at each end. Null with no
            end zones.
        steel:
          $ref: '#/components/schemas/SteelMasses'
          description: The masses in its members, without laps or hooks.
        same_as:
          type: string
          description: An earlier mark, of another type, that is built alike, if there is one.
        joint_spacing:
          type: number
          description: Length. Of its ties through the joints on its members. Absent where no joint limits
            it.
        lap_failures:
          type: array
          items:
            $ref: '#/components/schemas/Check'
          description: 'By type: why its bars cannot all be lapped at one level. Absent if they can.'
      required:
      - mark
      - label
      - type
      - kept
      - column
      - Ast
      - rho
      - ratio
      - count
      - end_zone
      - steel
    LocalAxes:
      type: object
      properties:
        x:
          type: string
          description: The local axis that lies along b, as in +3.
        y:
          type: string
          description: The local axis that lies along h, as in +2.
      description: 'Which way a section faces: the analysis program''s local axes that its own lie along.'
      required:
      - x
      - y
    ScheduledMember:
      type: object
      properties:
        id:
          type:
          - string
          - 'null'
          description: The member's name, as it was given. Null if it could not be read.
        guid:
          type: string
          description: Your own id for the member, untouched. Absent if it gave none.
        type:
          type:
          - string
          - 'null'
          description: Its key in the request's `column_types`. Null if it has none.
        mark:
          type:
          - string
          - 'null'
          description: 'Its cage, as named in `marks`. Null if it has none: see `reason`.'
        verdict:
          type: string
          enum:
          - pass
          - fail
          - incomplete
          description: '`pass`: it has a mark, and nothing is open. `fail`: it was tried, and has no mark.
            `incomplete`: something is open, or it could not be tried.'
        open:
          type: array
          items:
            $ref: '#/components/schemas/OpenItem'
          description: What must be settled before the verdict can be `pass`.
        ratio:
          type:
          - number
          - 'null'
          description: Demand over capacity in axial load and bending. Null if no cage was checked in
            it.
        shear_ratio:
          type:
          - number
          - 'null'
          description: Its greatest shear over strength in one direction. Null if none was checked.
        lu:
          type:
          - number
          - 'null'
          description: Length. The greater of its two unsupported lengths. Null if it has none.
        geometry:
          $ref: '#/components/schemas/MemberGeometry'
          description: The lengths and restraint that the `structure` gives it. Absent where it gives
            none.
        storey:
          type:
          - string
          - 'null'
          description: From an id such as `Story2/C1`, or from the levels. Null if neither tells.
        line:
          type:
          - string
          - 'null'
          description: The stack of columns that it is in, such as C1. Null if that is unknown.
        grid:
          type: string
          description: The grid lines that cross at its foot, as in B-3, if any do.
        bottom:
          type: array
          items:
            type: number
          description: Length. Its foot's x, y and z in the building, if it gives its ends.
        top:
          type: array
          items:
            type: number
          description: Length. Its head's x, y and z in the building, if it gives its ends.
        plan_angle:
          type: number
          description: Degrees from the building's x to the section's, anticlockwise, if it gives its
            ends.
        elevation:
          type: string
          description: 'By line: the name that equal lines share.'
        governing:
          type: string
          description: The name of the load that gives `ratio`, if it has one.
        checked:
          type: boolean
          description: False if a fault kept it from being designed or checked.
        local_axes:
          $ref: '#/components/schemas/LocalAxes'
          description: Which way its section faces, where ETABS or SAP2000 gave its forces.
        reason:
          type: string
          description: 'Only without a mark: why it has none, and what to do.'
        failed:
          type: array
          items:
            type: string
          description: 'Only without a mark: the names of the rules in its way.'
        failures:
          type: array
          items:
            $ref: '#/components/schemas/Check'
          description: 'Only without a mark: those checks, on the cage that came nearest.'
        remedy:
          type: string
          description: 'Only without a mark: the last part of `reason`, which says what to do.'
        larger_section:
          $ref: '#/components/schemas/DesignedSection'
          description: 'Only without a mark: the least section in which a cage serves it, if one was found.'
        joint:
          $ref: '#/components/schemas/JointResult'
          description: The joint at its top, with the chosen cages, where the `structure` makes one.
        etabs:
          $ref: '#/components/schemas/EtabsSteel'
          description: ETABS's required steel, with our ratio. Absent unless its design table has the
            member.
      required:
      - id
      - type
      - mark
      - verdict
      - open
      - ratio
      - shear_ratio
      - lu
      - storey
      - line
      - checked
    ScheduledSplice:
      type: object
      properties:
        above:
          type: string
          description: The id of the member at whose foot it is.
        below:
          type:
          - string
          - 'null'
          description: The id of the member under that. Null at a footing.
        kind:
          type: string
          enum:
          - compression_lap
          - tension_lap
          - coupler
          - continuous
          description: A `compression_lap`, where no load stretches a bar; a `tension_lap`; a `coupler`;
            or `continuous`, where the bars below run on unbroken.
        length:
          type: number
          description: Length. Of the lap, as it is detailed; zero if there is none.
        z:
          type: number
          description: Length. The level at which the lap starts, or the couplers stand.
        offset_bars:
          type: integer
          description: How many bars from below reach it through an offset bend.
        dowels:
          type: integer
          description: How many of the member's bars have a dowel, and no bar from below.
      required:
      - above
      - below
      - kind
      - length
      - z
      - offset_bars
      - dowels
    BarCorners:
      type: object
      properties:
        x:
          type: number
          description: Length. From the bar's origin, along its own x.
        y:
          type: number
          description: Length. From the bar's origin, along its own y.
        z:
          type: number
          description: Length. Upward from the bar's origin.
      required:
      - x
      - y
      - z
    BarPlaces:
      type: object
      properties:
        x:
          type: number
          description: Length. Along the section's x, from the member's centroid.
        y:
          type: number
          description: Length. Along the section's y, from the member's centroid.
        z:
          type: number
          description: Length. Above the level. Ties that cross lie one under another.
        angle:
          type: number
          description: Degrees from the section's x to the bar's, anticlockwise.
      required:
      - x
      - y
      - z
      - angle
    BarLevels:
      type: object
      properties:
        z:
          type: number
          description: Length. The lowest level of the run, in the building.
        spacing:
          type: number
          description: Length. From each level of the run up to the next.
        count:
          type: integer
          description: How many levels the run has.
      required:
      - z
      - spacing
      - count
    ScheduledBar:
      type: object
      properties:
        mark:
          type: string
          description: Its name on the drawings, such as V1. Equal bars share one, in every member.
        member:
          type: string
          description: The id of the member in which it starts; for a dowel, the one above.
        role:
          type: string
          enum:
          - main
          - dowel
          - tie
          - crosstie
          - spiral
          description: A `main` bar, a `dowel` that starts one, a closed `tie`, a `crosstie` or a `spiral`.
        size:
          type: string
          description: 'The bar''s designation, such as #9 or 20 mm.'
        fy:
          type: number
          description: Stress. The yield strength of its steel.
        shape:
          type: string
          description: Its BS 8666 shape under Eurocode 2, and else its ACI bend type.
        dimensions:
          type: object
          additionalProperties:
            type: number
          description: Length. Out to out, by the shape's letters.
        length:
          type: number
          description: Length. Of one bar as it is cut, along its centre line.
        count:
          type: integer
          description: How many such bars the member has.
        mass:
          type: number
          description: Of all `count`, in the steel's unit of `quantities`.
        bend_radius:
          type: number
          description: Length. Measured to the inside of each of its bends.
        corners:
          type: array
          items:
            $ref: '#/components/schemas/BarCorners'
          description: Of its centre line, as if bent sharp. A circle or a spiral has none.
        places:
          type: array
          items:
            $ref: '#/components/schemas/BarPlaces'
          description: Where its origin stands, at each of `levels`.
        levels:
          type: array
          items:
            $ref: '#/components/schemas/BarLevels'
          description: The heights at which it stands, as runs that are evenly spaced.
      required:
      - mark
      - member
      - role
      - size
      - fy
      - shape
      - dimensions
      - length
      - count
      - mass
      - bend_radius
      - places
      - levels
    QuantityUnits:
      type: object
      properties:
        steel:
          type: string
          enum:
          - kg
          - lb
          description: 'Of mass: `kg` if lengths are metric, else `lb`.'
        concrete:
          type: string
          enum:
          - m3
          - yd3
          description: 'Of volume: `m3` if lengths are metric, else `yd3`.'
        formwork:
          type: string
          enum:
          - m2
          - ft2
          description: 'Of area: `m2` if lengths are metric, else `ft2`.'
      required:
      - steel
      - concrete
      - formwork
    StoreyQuantities:
      type: object
      properties:
        steel:
          type: number
          description: The mass of the listed bars, without couplers or waste.
        concrete:
          type: number
          description: The gross volume from floor to floor, so with the joints.
        formwork:
          type: number
          description: The area of the faces over the clear height.
        storey:
          type:
          - string
          - 'null'
          description: The storey's name. Null for the members that have none.
      required:
      - steel
      - concrete
      - formwork
      - storey
    Quantities:
      type: object
      properties:
        steel:
          type: number
          description: The mass of the listed bars, without couplers or waste.
        concrete:
          type: number
          description: The gross volume from floor to floor, so with the joints.
        formwork:
          type: number
          description: The area of the faces over the clear height.
        units:
          $ref: '#/components/schemas/QuantityUnits'
          description: What the steel, the concrete and the formwork are measured in.
        by_storey:
          type: array
          items:
            $ref: '#/components/schemas/StoreyQuantities'
          description: The same amounts for each storey, from the top down.
      required:
      - steel
      - concrete
      - formwork
      - units
      - by_storey
    Change:
      type: object
      properties:
        id:
          type: string
          description: The member whose mark differs.
        was:
          type:
          - string
          - 'null'
          description: Its mark in `previous`. Null if it had none, or is new.
        now:
          type:
          - string
          - 'null'
          description: Its mark now. Null if it has none, or was removed.
        why:
          type: string
          description: The cause, in words for the engineer, with its figures.
      required:
      - id
      - was
      - now
      - why
    RetiredNames:
      type: object
      properties:
        marks:
          type: array
          items:
            type: string
          description: The cages' names that have dropped out.
        labels:
          type: array
          items:
            type: string
          description: The short names for drawings that have dropped out.
        elevations:
          type: array
          items:
            type: string
          description: The names of lines built alike that have dropped out.
        bars:
          type: array
          items:
            type: string
          description: The bar list's marks that have dropped out.
      description: Names that earlier revisions used, and that no later one may give again.
      required:
      - marks
      - labels
      - elevations
      - bars
    BeamSteelRatios:
      type: object
      properties:
        top:
          type: number
          description: The top bars over b d, with the slab bars that act with them.
        bottom:
          type: number
          description: The area of the bottom bars over b d.
      required:
      - top
      - bottom
    Schedule:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        code:
          type: string
          description: The design code and the edition that were applied.
        verdict:
          type: string
          enum:
          - pass
          - fail
          - incomplete
          description: '`fail`: a check fails. `incomplete`: nothing fails, but `open` is not empty. `pass`:
            nothing fails and nothing is open. Test this, not `ok`, to sign a column off.'
        open:
          type: array
          items:
            $ref: '#/components/schemas/OpenItem'
          description: What must be settled before the verdict can be `pass`.
        not_checked:
          type: array
          items:
            $ref: '#/components/schemas/Omission'
          description: All that the verdict leaves out, open or not.
        ok:
          type: boolean
          description: There are members, and every one has a mark.
        by:
          type: string
          enum:
          - line
          - type
          description: 'How the cages were chosen: each `line` of columns with its splices, or a few for
            each `type`.'
        ratio:
          type:
          - number
          - 'null'
          description: The greatest in axial load and bending among the members that have a mark. Null
            if none has.
        max_ratio:
          type: number
          description: The limit that every marked member's `ratio` had to stay within.
        summary:
          $ref: '#/components/schemas/ScheduleSummary'
          description: How many members have a mark, have none, and were not tried.
        excess:
          type: number
          description: The most, as a share, by which a type's or a line's steel may exceed the least.
            It is 0 if the search proved its choice the lightest.
        marks:
          type: array
          items:
            $ref: '#/components/schemas/ScheduledMark'
          description: Each cage of bars and ties that some member has.
        members:
          type: array
          items:
            $ref: '#/components/schemas/ScheduledMember'
          description: Each member that is not skipped, with its mark or why it has none.
        steel:
          $ref: '#/components/schemas/SteelMasses'
          description: The masses in the marked members, without laps or hooks. `quantities` has those
            too.
        storeys:
          type: array
          items:
            type: string
          description: The storeys' names, from the top down.
        lines:
          type: array
          items:
            type: string
          description: The names of the stacks of columns.
        splices:
          type: array
          items:
            $ref: '#/components/schemas/ScheduledSplice'
          description: 'By line: one at each member''s foot.'
        bars:
          type: array
          items:
            $ref: '#/components/schemas/ScheduledBar'
          description: 'By line: the bar list, with a row for the equal bars of each member.'
        quantities:
          $ref: '#/components/schemas/Quantities'
          description: 'By line: the steel, concrete and formwork of the members that have a mark.'
        changes:
          type: array
          items:
            $ref: '#/components/schemas/Change'
          description: 'With `previous`: each member whose mark differs.'
        retired:
          $ref: '#/components/schemas/RetiredNames'
          description: 'With `previous`: the names that have dropped out, which the next revision reads.'
        skipped:
          type: array
          items:
            $ref: '#/components/schemas/Skipped'
          description: The members that `skip` leaves out, with the reasons. Absent if there are none.
        beam_steel:
          $ref: '#/components/schemas/BeamSteelRatios'
          description: 'The request''s `structure.beam_steel`, if the joints rest on it: the most that
            the beams which give no bars may have at a column.'
        table:
          $ref: '#/components/schemas/TableRead'
          description: How the force table was read, and what was left out of it. Absent with typed loads.
        model:
          type: object
          additionalProperties: true
          description: 'A request for /batch, to check the schedule again: the marks as types, and no
            loads.'
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - code
      - verdict
      - open
      - not_checked
      - ok
      - by
      - ratio
      - max_ratio
      - summary
      - excess
      - marks
      - members
      - steel
      - storeys
      - lines
      - model
      - units
      - version
    LayoutLevel:
      type: object
      properties:
        name:
          type: string
          description: Of the storey under this floor. Empty if the model names none.
        z:
          type: number
          description: Length. The level of the top of the floor.
      required:
      - name
      - z
    LayoutGrid:
      type: object
      properties:
        name:
          type: string
          description: As on the drawings, such as A or 3.
        start:
          $ref: '#/components/schemas/Point'
          description: One end of the grid line, in plan.
        end:
          $ref: '#/components/schemas/Point'
          description: The other end of the grid line, in plan.
      required:
      - name
      - start
      - end
    LayoutSlab:
      type: object
      properties:
        rings:
          type: array
          items:
            type: array
            items:
              $ref: '#/components/schemas/Point'
          description: Its outline, and then its openings.
        z:
          type: number
          description: Length. The level of its top face.
        thickness:
          type: number
          description: Length. Its depth at the columns.
      required:
      - rings
      - z
      - thickness
    SpacePoint:
      type: object
      properties:
        x:
          type: number
          description: Length. In plan, along the building's x axis.
        y:
          type: number
          description: Length. In plan, along the building's y axis.
        z:
          type: number
          description: Length. The level, measured upward.
      required:
      - x
      - y
      - z
    LayoutWall:
      type: object
      properties:
        start:
          $ref: '#/components/schemas/SpacePoint'
          description: One end, in the building's axes.
        end:
          $ref: '#/components/schemas/SpacePoint'
          description: The other end, in the building's axes.
        height:
          type: number
          description: Length. From its foot up to its top.
        thickness:
          type: number
          description: Length. Across the wall, from face to face.
      description: A wall, along the middle of its foot.
      required:
      - start
      - end
      - height
      - thickness
    LayoutBeam:
      type: object
      properties:
        start:
          $ref: '#/components/schemas/SpacePoint'
          description: One end, in the building's axes.
        end:
          $ref: '#/components/schemas/SpacePoint'
          description: The other end, in the building's axes.
        b:
          type: number
          description: Length. The width of its web.
        h:
          type: number
          description: Length. Its whole depth, with the slab.
        pinned:
          type: array
          items:
            type: string
          description: 'The ends that carry no moment: `start`, `end` or both.'
      description: A beam, along the middle of its top face.
      required:
      - start
      - end
      - b
      - h
      - pinned
    LayoutLine:
      type: object
      properties:
        start:
          $ref: '#/components/schemas/SpacePoint'
          description: One end, in the building's axes.
        end:
          $ref: '#/components/schemas/SpacePoint'
          description: The other end, in the building's axes.
      required:
      - start
      - end
    LayoutSupport:
      type: object
      properties:
        at:
          $ref: '#/components/schemas/SpacePoint'
          description: The point that is held, in the building's axes.
        kind:
          type: string
          enum:
          - fixed
          - pinned
          description: '`fixed` takes moment, and `pinned` does not.'
      required:
      - at
      - kind
    FoundLength:
      type: object
      properties:
        lu:
          type: number
          description: Length. The unsupported length, upward from `bottom`.
        bottom:
          type: number
          description: Length. The level of the floor or the support that holds it below.
        top:
          type: number
          description: Length. The level of the floor that holds it above, or of its free top.
        free_top:
          type: boolean
          description: Nothing holds it above, so that it is a cantilever.
      description: What the structure shows for bending about one axis. A member's own slenderness may
        beat it.
      required:
      - lu
      - bottom
      - top
      - free_top
    LayoutColumn:
      type: object
      properties:
        id:
          type:
          - string
          - 'null'
          description: The member's name. Null for a column that is skipped.
        bottom:
          $ref: '#/components/schemas/SpacePoint'
          description: The lower end of its axis.
        top:
          $ref: '#/components/schemas/SpacePoint'
          description: The upper end of its axis.
        plan_angle:
          type: number
          description: Degrees from the building's x to the section's, anticlockwise.
        rings:
          type: array
          items:
            type: array
            items:
              $ref: '#/components/schemas/Point'
          description: Its outline and then its holes, from its centroid, in the building's axes. A circle
            is given as a polygon. Empty if the section is unknown.
        pinned:
          type: array
          items:
            type: string
            enum:
            - bottom
            - top
          description: 'The ends that carry no moment: `bottom`, `top` or both.'
        x:
          $ref: '#/components/schemas/FoundLength'
          description: Its length for bending about x. Absent if none was found.
        y:
          $ref: '#/components/schemas/FoundLength'
          description: Its length for bending about y. Absent if none was found.
      required:
      - id
      - bottom
      - top
      - plan_angle
      - rings
      - pinned
    Layout:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        levels:
          type: array
          items:
            $ref: '#/components/schemas/LayoutLevel'
          description: The floors, from the top down.
        grids:
          type: array
          items:
            $ref: '#/components/schemas/LayoutGrid'
          description: The grid lines, which name the columns' places.
        slabs:
          type: array
          items:
            $ref: '#/components/schemas/LayoutSlab'
          description: Each floor slab, with its outline and its level.
        walls:
          type: array
          items:
            $ref: '#/components/schemas/LayoutWall'
          description: Each wall, along the middle of its foot.
        beams:
          type: array
          items:
            $ref: '#/components/schemas/LayoutBeam'
          description: Each beam, along the middle of its top face.
        braces:
          type: array
          items:
            $ref: '#/components/schemas/LayoutLine'
          description: The diagonals, each from end to end.
        supports:
          type: array
          items:
            $ref: '#/components/schemas/LayoutSupport'
          description: Where the building stands on the ground.
        columns:
          type: array
          items:
            $ref: '#/components/schemas/LayoutColumn'
          description: The members that give their `bottom` and `top`.
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - levels
      - grids
      - slabs
      - walls
      - beams
      - braces
      - supports
      - columns
      - units
      - version
    Buckling:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        ok:
          type: boolean
          description: 'Only with P: whether the formula applies and P is within `load`. A critical load
            never gives true: it is then absent.'
        ratio:
          type:
          - number
          - 'null'
          description: 'Only with P: P over `load`, and null with it.'
        method:
          type: string
          description: The formula that was applied, as a request names it.
        kind:
          type: string
          enum:
          - critical
          - allowable
          - design
          description: 'What `stress` and `load` are: `critical` is failure itself, and needs a factor
            of safety; `allowable` is for service loads; `design` is for factored loads.'
        applicable:
          type: boolean
          description: Whether the column lies within the formula's range.
        reason:
          type: string
          description: Why the formula does not apply. Absent if it does.
        k:
          type: number
          description: The effective length factor that was used.
        slenderness:
          type:
          - number
          - 'null'
          description: k times the length, over r. Null with no r.
        stress:
          type:
          - number
          - 'null'
          description: Stress. The mean compression that the formula gives. Null if it gives none above
            0.
        load:
          type:
          - number
          - 'null'
          description: Force. `stress` times the area, and null with it.
        nominal_stress:
          type: number
          description: 'Stress. `stress` before phi or the factor of safety: for `aisc_360`, or with a
            `material`.'
        nominal_load:
          type: number
          description: Force. `nominal_stress` times the area, and absent with it.
        allowable_load:
          type: number
          description: 'Force. For `aisc_360`: the nominal load over 1.67, for ASD.'
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - method
      - kind
      - applicable
      - k
      - slenderness
      - stress
      - load
      - units
      - version
    EccentricStress:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        max_stress:
          type: number
          description: Stress. The greatest on the section. Compression is positive.
        min_stress:
          type: number
          description: Stress. The least on the section. Tension is negative, or 0 if it takes none.
        average_stress:
          type: number
          description: Stress. P over the whole area, with P's sign.
        compressed_depth:
          type: number
          description: Length. Of the part in compression, square to the neutral axis.
        neutral_axis_angle:
          type: number
          description: The direction of the most compressed side, in degrees from +y toward +x.
        inside_kern:
          type: boolean
          description: Whether the load lies so near the centroid that all stress has one sign.
        kern:
          type: array
          items:
            $ref: '#/components/schemas/Point'
          description: The corners of that zone, as ex and ey; 72 points for a circle.
        kern_radius:
          type: number
          description: Length. The least distance from the centroid to the kern's edge.
        area:
          type: number
          description: Area. Of the whole section, less its holes.
        centroid:
          $ref: '#/components/schemas/Point'
          description: Of the whole section, in its own coordinates.
        Ix:
          type: number
          description: Inertia. The second moment of area about the centroid's x axis.
        Iy:
          type: number
          description: Inertia. The second moment of area about the centroid's y axis.
        Ixy:
          type: number
          description: 'Inertia. The product of inertia: the integral of x y, from the centroid.'
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - max_stress
      - min_stress
      - average_stress
      - compressed_depth
      - neutral_axis_angle
      - inside_kern
      - kern
      - kern_radius
      - area
      - centroid
      - Ix
      - Iy
      - Ixy
      - units
      - version
    BasePlate:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        ok:
          type: boolean
          description: Whether the concrete bears the load, and any thickness that is given will do.
        ratio:
          type: number
          description: P over `bearing_capacity`; above 1 fails.
        method:
          type: string
          description: The one that was applied, as a request names it.
        B:
          type: number
          description: Length. The plate's side along the flanges, as given or found.
        N:
          type: number
          description: Length. The plate's side along the web, as given or found.
        A1_required:
          type: number
          description: Area. The least plate that the concrete can bear P on.
        bearing_capacity:
          type: number
          description: 'Force. Of the concrete under the plate: the design strength for LRFD, the allowable
            load for ASD.'
        pressure:
          type: number
          description: 'Stress. Under the plate: P / (B N).'
        m:
          type: number
          description: Length. The plate's overhang along the web, (N - 0.95 d) / 2.
        n:
          type: number
          description: Length. The plate's overhang along the flanges, (B - 0.8 bf) / 2.
        n_prime:
          type: number
          description: Length. The yield-line cantilever between the flanges, sqrt(d bf) / 4.
        X:
          type:
          - number
          - 'null'
          description: 4 d bf / (d + bf)^2 times `ratio`, which gives lambda. Null for `asd_1989`.
        lambda:
          type: number
          description: The factor on `n_prime`, at most 1.
        thickness:
          type: number
          description: Length. The least that will do in bending, unrounded.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
          description: Each rule that was applied, with its clause, its figures and whether it is met.
        not_checked:
          type: array
          items:
            $ref: '#/components/schemas/Omission'
          description: What this answer does not cover, with the reason for each.
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - ok
      - ratio
      - method
      - B
      - N
      - A1_required
      - bearing_capacity
      - pressure
      - m
      - n
      - n_prime
      - X
      - lambda
      - thickness
      - checks
      - not_checked
      - units
      - version
    CompositeColumn:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        ok:
          type: boolean
          description: It qualifies as composite, and carries P if one is given.
        ratio:
          type: number
          description: 'Only with P: P over phiPn. Above 1 fails.'
        method:
          type: string
          description: The one that was applied, as a request names it.
        Pno:
          type: number
          description: Force. The nominal strength of the section, with no length effect.
        Pe:
          type: number
          description: Force. The elastic buckling load, about the weaker axis.
        Pn:
          type: number
          description: Force. The nominal strength in compression, on AISC's column curve.
        phi:
          type: number
          description: 'The resistance factor: 0.75, or 0.85 for `lrfd_1999`.'
        phiPn:
          type: number
          description: Force. The design strength in compression, for LRFD.
        Pn_over_omega:
          type: number
          description: 'Force. For `aisc_360`: the allowable load for ASD, Pn / 2.'
        phiPnt:
          type: number
          description: 'Force. For `aisc_360`: the design strength in tension, which is negative.'
        As:
          type: number
          description: Area. Of the steel shape or the tube.
        Asr:
          type: number
          description: Area. Of all the longitudinal bars.
        Ac:
          type: number
          description: Area. Of the concrete, without the steel and the bars.
        Ec:
          type: number
          description: Stress. The concrete's modulus, as given or from its weight.
        C:
          type: number
          description: 'For `aisc_360`: C1 or C3, the concrete''s share of stiffness.'
        EI_eff:
          type: number
          description: 'Stiffness. For `aisc_360`: the effective EI about the weaker axis.'
        wall:
          type: string
          enum:
          - compact
          - noncompact
          - slender
          description: 'For a tube by `aisc_360`: its class in local buckling (Table I1.1a), which lowers
            Pno from `compact` through `noncompact` to `slender`.'
        Fmy:
          type: number
          description: 'Stress. For `lrfd_1999`: the modified yield stress.'
        Em:
          type: number
          description: 'Stress. For `lrfd_1999`: the modified modulus of elasticity.'
        rm:
          type: number
          description: 'Length. For `lrfd_1999`: the modified radius of gyration.'
        direct_bearing:
          type: number
          description: 'Force. Only with `bearing_area`: the concrete''s design strength over it.'
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
          description: Each rule that was applied, with its clause, its figures and whether it is met.
        not_checked:
          type: array
          items:
            $ref: '#/components/schemas/Omission'
          description: What this answer does not cover, with the reason for each.
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - ok
      - method
      - Pno
      - Pe
      - Pn
      - phi
      - phiPn
      - As
      - Asr
      - Ac
      - Ec
      - checks
      - not_checked
      - units
      - version
    LoadTable:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        columns:
          type: array
          items:
            type: string
          description: The fields of a load that the table gives, in its order.
        loads:
          type: array
          items:
            type: object
            additionalProperties: true
          description: One for each row, as /column-check takes them. An empty cell's field is left out.
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - columns
      - loads
      - units
      - version
    Imported:
      type: object
      properties:
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
          description: What the engineer should read. A warning never changes `ok` or a verdict.
        format:
          type: string
          description: What the file was found to be, such as `spColumn .cti`.
        route:
          type: string
          description: Where to post `request`, such as `/batch`.
        request:
          type: object
          additionalProperties: true
          description: The body for that route, as a user could have typed it.
        not_imported:
          type: array
          items:
            $ref: '#/components/schemas/Omission'
          description: Whatever bears on the answer and was left out.
        open:
          type: array
          items:
            $ref: '#/components/schemas/OpenItem'
          description: Those of `not_imported` that keep a verdict from `pass`.
        max_ratio:
          type:
          - number
          - 'null'
          description: The file's utilization limit, for /schedule's `candidates.max_ratio`. Null unless
            it is under 1.
        units:
          $ref: '#/components/schemas/Units'
          description: What the answer's numbers are in, by dimension. A request takes it as it is.
        title:
          type: string
          description: The request's own heading. Absent if it gave none.
        version:
          type: string
          description: The release of colcheck that answered.
      required:
      - warnings
      - format
      - route
      - request
      - not_imported
      - open
      - units
      - version
  headers:
    X-Request-ID:
      schema:
        type: string
      description: 'The id under which the request was logged: yours, or a new one.'
    X-Colcheck-Version:
      schema:
        type: string
      description: The release of colcheck that answered.
  securitySchemes:
    key:
      type: http
      scheme: bearer
      description: 'Needed only if the service sets COLCHECK_API_KEYS. It is sent as `Authorization: Bearer
        KEY`.'
