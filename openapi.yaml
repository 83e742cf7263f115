openapi: 3.1.0
info:
  description: 'Checks reinforced-concrete columns to ACI 318, CSA A23.3 or Eurocode 2.

    A column that fails is a 200 with `"ok": false`.


    `b` lies along x and `h` along y. `P` > 0 is compression; `Mx` > 0 compresses the +y face and

    `My` > 0 the +x face. Angles are degrees from +y toward +x. Results are plain numbers in the

    response''s `units`. Keywords are read in any letter case.


    A null stands for a field left out. A null force, moment or eccentricity is refused, unless the

    same load is given another way, as `ey: null` beside `Mx`.'
  title: colcheck
  version: 0.3.0
security:
- {}
- key: []
paths:
  /axial-capacity:
    post:
      operationId: axial_capacity
      tags:
      - section
      summary: Concentric strength, with the limits on the bars.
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AxialCapacity'
            text/html: {}
            image/svg+xml: {}
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - name: format
        in: query
        description: In place of the Accept header.
        schema:
          type: string
          enum:
          - json
          - html
          - svg
  /interaction-curve:
    post:
      operationId: interaction_curve
      tags:
      - section
      summary: The P-M diagram for one direction of moment.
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InteractionCurve'
            image/svg+xml: {}
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - name: format
        in: query
        description: In place of the Accept header.
        schema:
          type: string
          enum:
          - json
          - svg
  /uniaxial-check:
    post:
      operationId: uniaxial_check
      tags:
      - section
      summary: Check loads that each bend about one axis.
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SectionCheck'
            text/html: {}
            image/svg+xml: {}
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - name: format
        in: query
        description: In place of the Accept header.
        schema:
          type: string
          enum:
          - json
          - html
          - svg
  /biaxial-check:
    post:
      operationId: biaxial_check
      tags:
      - section
      summary: Check loads that bend about both axes, exactly.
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SectionCheck'
            text/html: {}
            image/svg+xml: {}
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - name: format
        in: query
        description: In place of the Accept header.
        schema:
          type: string
          enum:
          - json
          - html
          - svg
  /section-state:
    post:
      operationId: section_state
      tags:
      - section
      summary: One strain state, with the working bar by bar.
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SectionState'
            image/svg+xml: {}
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - name: format
        in: query
        description: In place of the Accept header.
        schema:
          type: string
          enum:
          - json
          - svg
  /load-contour:
    post:
      operationId: load_contour
      tags:
      - section
      summary: The Mx-My cut of the design surface at one axial load.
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Contour'
            image/svg+xml: {}
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - name: format
        in: query
        description: In place of the Accept header.
        schema:
          type: string
          enum:
          - json
          - svg
  /interaction-surface:
    post:
      operationId: interaction_surface
      tags:
      - section
      summary: The whole surface, nominal and design, as a closed triangle mesh.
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InteractionSurface'
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /tie-spacing:
    post:
      operationId: tie_spacing
      tags:
      - member
      summary: Size, spacing and arrangement of ties or a spiral.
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TieSpacing'
            text/html: {}
            image/svg+xml: {}
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - name: format
        in: query
        description: In place of the Accept header.
        schema:
          type: string
          enum:
          - json
          - html
          - svg
  /column-check:
    post:
      operationId: column_check
      tags:
      - member
      summary: One verdict on slenderness, strength, shear and detailing.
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ColumnCheck'
            text/html: {}
            image/svg+xml: {}
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - name: format
        in: query
        description: In place of the Accept header.
        schema:
          type: string
          enum:
          - json
          - html
          - svg
  /design:
    post:
      operationId: design
      tags:
      - member
      summary: The lightest bars and ties that pass, or the section's size for a steel ratio.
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Design'
            text/html: {}
            image/svg+xml: {}
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - name: format
        in: query
        description: In place of the Accept header.
        schema:
          type: string
          enum:
          - json
          - html
          - svg
  /design-chart:
    post:
      operationId: design_chart
      tags:
      - member
      summary: Kn-Rn curves for 1% to 8% steel, and the ratio that a point needs.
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DesignChart'
            image/svg+xml: {}
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - name: format
        in: query
        description: In place of the Accept header.
        schema:
          type: string
          enum:
          - json
          - svg
  /splice:
    post:
      operationId: splice
      tags:
      - member
      summary: The class and length of a lap, with the rules on congestion, offsets and end bearing.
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Splice'
            text/html: {}
            image/svg+xml: {}
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - name: format
        in: query
        description: In place of the Accept header.
        schema:
          type: string
          enum:
          - json
          - html
          - svg
  /joint-check:
    post:
      operationId: joint_check
      tags:
      - joint
      summary: A joint's shear, depth and ties, the strong column, and a floor weaker than its column.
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JointCheck'
            text/html: {}
            image/svg+xml: {}
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - name: format
        in: query
        description: In place of the Accept header.
        schema:
          type: string
          enum:
          - json
          - html
          - svg
  /batch:
    post:
      operationId: batch
      tags:
      - building
      summary: Check many members, from JSON or from an analysis export.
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
                  description: The JSON. It is laid over a file that is imported.
                forces:
                  type: string
                  format: binary
                export:
                  type: string
                  format: binary
                design:
                  type: string
                  format: binary
              additionalProperties: false
      responses:
        '200':
          description: The result, pass or fail.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
            text/html: {}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. `book` is the calculation book, as HTML.
        schema:
          type: string
          enum:
          - json
          - html
          - book
          - csv
          - xlsx
      - name: member
        in: query
        description: With format=html, a member's id. The page is then that member's full report.
        schema:
          type: string
      description: As multipart/form-data it takes `model`, which is the same JSON without loads, and
        `forces`, an ETABS, SAP2000 or plain table. It also takes `export`, an ETABS or SAP2000 model.
        `model` is then optional and is laid over it, and `forces` may be left out if the export holds
        them. `design`, ETABS's design tables, sets its steel beside ours and gives the beams theirs.
  /schedule:
    post:
      operationId: schedule
      tags:
      - scheduling
      summary: Choose the cages of a building, with the least steel that passes every member.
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
                  P: 700
                  Mx_top: 80
                  Mx_bottom: -40
                  sustained: 0.6
          multipart/form-data:
            schema:
              type: object
              properties:
                model:
                  type: string
                  description: The JSON. It is laid over a file that is imported.
                forces:
                  type: string
                  format: binary
                export:
                  type: string
                  format: binary
                design:
                  type: string
                  format: binary
                previous:
                  type: string
                  format: binary
                  contentMediaType: application/json
                  description: An earlier answer. Its cages are kept, with their names, where they pass.
              additionalProperties: false
      responses:
        '200':
          description: The result, pass or fail.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Schedule'
            text/html: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
            image/vnd.dxf: {}
            application/x-step: {}
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - name: format
        in: query
        description: In place of the Accept header. `book` is the calculation book, as HTML.
        schema:
          type: string
          enum:
          - json
          - html
          - book
          - xlsx
          - dxf
          - ifc
      - name: member
        in: query
        description: With format=html, a member's id. The page is then that member's full report.
        schema:
          type: string
      description: It takes what /batch takes, as JSON or as `export`, `forces` and `model`. A type whose
        `bars` give only a layout and a cover has its cages chosen. Any other is kept and checked. With
        a structure, each column line is designed whole, with its splices and its bar list. With an earlier
        answer as the part `previous`, each cage that still passes is kept.
  /layout:
    post:
      operationId: layout
      tags:
      - layout
      summary: Give a building's geometry as it was read, with the lengths that were found, to draw it.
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
                  description: The JSON. It is laid over a file that is imported.
                forces:
                  type: string
                  format: binary
                export:
                  type: string
                  format: binary
                design:
                  type: string
                  format: binary
              additionalProperties: false
      responses:
        '200':
          description: The result, pass or fail.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Layout'
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      description: It takes what /batch takes, and checks nothing. A model with no places has no `columns`.
  /buckling:
    post:
      operationId: buckling
      tags:
      - handbook
      summary: Buckling of a steel, aluminum, iron or timber column, by one formula.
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Buckling'
            text/html: {}
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - name: format
        in: query
        description: In place of the Accept header.
        schema:
          type: string
          enum:
          - json
          - html
  /eccentric-stress:
    post:
      operationId: eccentric_stress
      tags:
      - handbook
      summary: Elastic stress and the kern of any section, with or without tension.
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EccentricStress'
            text/html: {}
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - name: format
        in: query
        description: In place of the Accept header.
        schema:
          type: string
          enum:
          - json
          - html
  /base-plate:
    post:
      operationId: base_plate
      tags:
      - handbook
      summary: Size or check a base plate under a wide-flange column.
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BasePlate'
            text/html: {}
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - name: format
        in: query
        description: In place of the Accept header.
        schema:
          type: string
          enum:
          - json
          - html
  /composite-column:
    post:
      operationId: composite_column
      tags:
      - handbook
      summary: Axial strength of an encased shape, or of a filled tube or pipe.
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CompositeColumn'
            text/html: {}
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      parameters:
      - name: format
        in: query
        description: In place of the Accept header.
        schema:
          type: string
          enum:
          - json
          - html
  /load-table:
    post:
      operationId: load_table
      tags:
      - load_table
      summary: Read one column's loads from cells copied out of a spreadsheet.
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LoadTable'
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      description: 'Headings such as `Combo`, `Pu (kip)` or `Mx top` place the columns, and their units
        may stand beside them or in a second row. Nothing is checked: send the `loads` to a route that
        does.'
  /import:
    post:
      operationId: import_file
      tags:
      - files
      summary: Turn another program's file into a request.
      description: 'It takes an ETABS .e2k or workbook, a SAP2000 .s2k or workbook, an spColumn .cti or
        a DXF drawing, and knows each by its content. Nothing is checked: post the `request` to the `route`.'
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
                length_unit:
                  type: string
                  description: Of a drawing, in place of its own, as in mm.
                model:
                  type: string
                  description: The JSON. It is laid over a file that is imported.
              additionalProperties: false
              required:
              - file
      responses:
        '200':
          description: The request, ready to post.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Imported'
        '400':
          description: The body is not readable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The content is wrong; `errors` says where and why.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        default:
          description: Any other error.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /health:
    get:
      operationId: health
      tags:
      - service
      summary: The service's version and limits.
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
                  version:
                    type: string
                  limits:
                    type: object
                    additionalProperties:
                      type: integer
              example:
                status: ok
                version: 0.3.0
                limits:
                  max_bars: 2000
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
            factors only if it meets the code. Default: tied.'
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
            it, as many hand calculations do. Default: deduct.'
          oneOf:
          - $ref: '#/components/schemas/DisplacedConcreteChoice'
          - type: 'null'
        moments_about:
          description: 'The point that all moments are about: the gross section''s `centroid`, or the
            `plastic-centroid`, where the resultant of uniform compression acts. Default: centroid.'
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
          description: Force. The factored axial load (Pu, Pf or NEd). Compression is positive. Never
            null.
          $ref: '#/components/schemas/Quantity'
        Mx:
          description: Moment. The factored moment about x, P ey. Positive compresses the +y face. Null
            only beside ey.
          $ref: '#/components/schemas/Quantity'
        My:
          description: Moment. The factored moment about y, P ex. Positive compresses the +x face. Null
            only beside ex.
          $ref: '#/components/schemas/Quantity'
        ex:
          description: Length. The eccentricity of P toward +x, in place of My = P ex. Null only beside
            My.
          $ref: '#/components/schemas/Quantity'
        ey:
          description: Length. The eccentricity of P toward +y, in place of Mx = P ey. Null only beside
            Mx.
          $ref: '#/components/schemas/Quantity'
      additionalProperties: false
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
          description: 'Default: ACI 318-19, or ACI 318M-19 when fc is metric.'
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
          description: 'Default: ACI 318-19, or ACI 318M-19 when fc is metric.'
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
          description: 'Default: ACI 318-19, or ACI 318M-19 when fc is metric.'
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
          description: 'Default: ACI 318-19, or ACI 318M-19 when fc is metric.'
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
          description: 'Default: ACI 318-19, or ACI 318M-19 when fc is metric.'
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
          description: 'Default: ACI 318-19, or ACI 318M-19 when fc is metric.'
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
          description: 'Default: ACI 318-19, or ACI 318M-19 when fc is metric.'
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
          description: Force. The factored axial load (Pu, Pf or NEd). Compression is positive. Never
            null.
          $ref: '#/components/schemas/Quantity'
        Mx:
          description: Moment. The factored moment about x, P ey. Positive compresses the +y face. Null
            only beside ey or Mx_top or Mx_bottom.
          $ref: '#/components/schemas/Quantity'
        My:
          description: Moment. The factored moment about y, P ex. Positive compresses the +x face. Null
            only beside ex or My_top or My_bottom.
          $ref: '#/components/schemas/Quantity'
        ex:
          description: Length. The eccentricity of P toward +x, in place of My = P ex. Null only beside
            My or My_top or My_bottom.
          $ref: '#/components/schemas/Quantity'
        ey:
          description: Length. The eccentricity of P toward +y, in place of Mx = P ey. Null only beside
            Mx or Mx_top or Mx_bottom.
          $ref: '#/components/schemas/Quantity'
        Mx_top:
          description: Moment. The first-order moment about x at the top. Positive compresses the +y face,
            so equal signs at the two ends mean single curvature. Null only beside Mx or ey.
          $ref: '#/components/schemas/Quantity'
        Mx_bottom:
          description: Moment. The first-order moment about x at the bottom. Positive compresses the +y
            face, so equal signs at the two ends mean single curvature. Null only beside Mx or ey.
          $ref: '#/components/schemas/Quantity'
        My_top:
          description: Moment. The first-order moment about y at the top. Positive compresses the +x face,
            so equal signs at the two ends mean single curvature. Null only beside My or ex.
          $ref: '#/components/schemas/Quantity'
        My_bottom:
          description: Moment. The first-order moment about y at the bottom. Positive compresses the +x
            face, so equal signs at the two ends mean single curvature. Null only beside My or ex.
          $ref: '#/components/schemas/Quantity'
        Mx_top_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `Mx_top`.
            It has the same sign rule. Never null.
          $ref: '#/components/schemas/Quantity'
        Mx_bottom_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `Mx_bottom`.
            It has the same sign rule. Never null.
          $ref: '#/components/schemas/Quantity'
        My_top_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `My_top`.
            It has the same sign rule. Never null.
          $ref: '#/components/schemas/Quantity'
        My_bottom_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `My_bottom`.
            It has the same sign rule. Never null.
          $ref: '#/components/schemas/Quantity'
        Vx:
          description: Force. The shear along x, which goes with My. Its sign matters only where service
            loads are added. Never null.
          $ref: '#/components/schemas/Quantity'
        Vy:
          description: Force. The shear along y, which goes with Mx. Its sign matters only where service
            loads are added. Never null.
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
          description: 'Default: ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        frame:
          description: 'The column''s moment frame, which sets its seismic rules: `ordinary` (the default),
            `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system,
            in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold
            the forces at the design drift (18.14.3.2). Default: ordinary.'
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
            is 0.2 Ec Ig + Es Ise. Default: gross.'
          oneOf:
          - $ref: '#/components/schemas/StiffnessChoice'
          - type: 'null'
        radius:
          description: 'The radius of gyration under ACI 318 and CSA A23.3: `exact`, or `approximate`
            for 0.3 h in a rectangle. Default: exact.'
          oneOf:
          - $ref: '#/components/schemas/RadiusChoice'
          - type: 'null'
        minimum_moment_Cm:
          description: 'ACI 318''s Cm where the minimum moment governs (6.6.4.5.4): `one`, or from the
            `end_moments`. Default: one.'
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
          description: Force. The unfactored axial load. Compression is positive. Never null.
          $ref: '#/components/schemas/Quantity'
        P_min:
          description: Force. The least P that comes with the same moments. It adds combinations marked
            `(least P)`. Never null.
          $ref: '#/components/schemas/Quantity'
        Mx:
          description: Moment. The same moment about x at both ends. Positive compresses the +y face.
            Null only beside Mx_top or Mx_bottom.
          $ref: '#/components/schemas/Quantity'
        My:
          description: Moment. The same moment about y at both ends. Positive compresses the +x face.
            Null only beside My_top or My_bottom.
          $ref: '#/components/schemas/Quantity'
        Mx_top:
          description: Moment. The first-order moment about x at the top. Positive compresses the +y face,
            so equal signs at the two ends mean single curvature. Null only beside Mx.
          $ref: '#/components/schemas/Quantity'
        Mx_bottom:
          description: Moment. The first-order moment about x at the bottom. Positive compresses the +y
            face, so equal signs at the two ends mean single curvature. Null only beside Mx.
          $ref: '#/components/schemas/Quantity'
        My_top:
          description: Moment. The first-order moment about y at the top. Positive compresses the +x face,
            so equal signs at the two ends mean single curvature. Null only beside My.
          $ref: '#/components/schemas/Quantity'
        My_bottom:
          description: Moment. The first-order moment about y at the bottom. Positive compresses the +x
            face, so equal signs at the two ends mean single curvature. Null only beside My.
          $ref: '#/components/schemas/Quantity'
        Mx_top_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `Mx_top`.
            It has the same sign rule. Never null.
          $ref: '#/components/schemas/Quantity'
        Mx_bottom_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `Mx_bottom`.
            It has the same sign rule. Never null.
          $ref: '#/components/schemas/Quantity'
        My_top_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `My_top`.
            It has the same sign rule. Never null.
          $ref: '#/components/schemas/Quantity'
        My_bottom_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `My_bottom`.
            It has the same sign rule. Never null.
          $ref: '#/components/schemas/Quantity'
        Vx:
          description: Force. The shear along x, which goes with My. Its sign matters only where service
            loads are added. Never null.
          $ref: '#/components/schemas/Quantity'
        Vy:
          description: Force. The shear along y, which goes with Mx. Its sign matters only where service
            loads are added. Never null.
          $ref: '#/components/schemas/Quantity'
        sustained:
          description: 'The share of this load that is sustained. Default: 1 for D and L, else 0.'
          type:
          - number
          - 'null'
          minimum: 0
          maximum: 1
      additionalProperties: false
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
          description: 'Default: ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        frame:
          description: 'The column''s moment frame, which sets its seismic rules: `ordinary` (the default),
            `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system,
            in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold
            the forces at the design drift (18.14.3.2). Default: ordinary.'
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
          description: 'Default: ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        frame:
          description: 'The column''s moment frame, which sets its seismic rules: `ordinary` (the default),
            `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system,
            in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold
            the forces at the design drift (18.14.3.2). Default: ordinary.'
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
          description: 'Default: ACI 318-19, or ACI 318M-19 when fc is metric.'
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
          description: '`tied` or `spiral`, which sets phi and the axial cap. Default: tied.'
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
          description: 'Default: ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        frame:
          description: 'The column''s moment frame, which sets its seismic rules: `ordinary` (the default),
            `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system,
            in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold
            the forces at the design drift (18.14.3.2). Default: ordinary.'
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
            Default: lap.'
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
            Default: radial.'
          oneOf:
          - $ref: '#/components/schemas/ArrangementChoice'
          - type: 'null'
        coating:
          description: '`uncoated` bars, or `epoxy` ones, which need longer laps in tension. Default:
            uncoated.'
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
          description: Force. The factored axial load in the column below. Compression is positive. Never
            null.
          $ref: '#/components/schemas/Quantity'
        P_above:
          description: 'Force. The factored axial load in the column above. Default: `P`. Never null.'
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
          description: 'Default: ACI 318-19, or ACI 318M-19 when fc is metric.'
          oneOf:
          - $ref: '#/components/schemas/CodeChoice'
          - type: 'null'
        frame:
          description: 'The column''s moment frame, which sets its seismic rules: `ordinary` (the default),
            `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system,
            in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold
            the forces at the design drift (18.14.3.2). Default: ordinary.'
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
          description: 'Force. In place of height: the column''s shear as the beams yield. Never null.'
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
          description: Force. The factored axial load (Pu, Pf or NEd). Compression is positive. Never
            null.
          $ref: '#/components/schemas/Quantity'
        Mx:
          description: Moment. The factored moment about x, P ey. Positive compresses the +y face. Null
            only beside ey or Mx_top or Mx_bottom.
          $ref: '#/components/schemas/Quantity'
        My:
          description: Moment. The factored moment about y, P ex. Positive compresses the +x face. Null
            only beside ex or My_top or My_bottom.
          $ref: '#/components/schemas/Quantity'
        ex:
          description: Length. The eccentricity of P toward +x, in place of My = P ex. Null only beside
            My or My_top or My_bottom.
          $ref: '#/components/schemas/Quantity'
        ey:
          description: Length. The eccentricity of P toward +y, in place of Mx = P ey. Null only beside
            Mx or Mx_top or Mx_bottom.
          $ref: '#/components/schemas/Quantity'
        Mx_top:
          description: Moment. The first-order moment about x at the top. Positive compresses the +y face,
            so equal signs at the two ends mean single curvature. Null only beside Mx or ey.
          $ref: '#/components/schemas/Quantity'
        Mx_bottom:
          description: Moment. The first-order moment about x at the bottom. Positive compresses the +y
            face, so equal signs at the two ends mean single curvature. Null only beside Mx or ey.
          $ref: '#/components/schemas/Quantity'
        My_top:
          description: Moment. The first-order moment about y at the top. Positive compresses the +x face,
            so equal signs at the two ends mean single curvature. Null only beside My or ex.
          $ref: '#/components/schemas/Quantity'
        My_bottom:
          description: Moment. The first-order moment about y at the bottom. Positive compresses the +x
            face, so equal signs at the two ends mean single curvature. Null only beside My or ex.
          $ref: '#/components/schemas/Quantity'
        Mx_top_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `Mx_top`.
            It has the same sign rule. Never null.
          $ref: '#/components/schemas/Quantity'
        Mx_bottom_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `Mx_bottom`.
            It has the same sign rule. Never null.
          $ref: '#/components/schemas/Quantity'
        My_top_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `My_top`.
            It has the same sign rule. Never null.
          $ref: '#/components/schemas/Quantity'
        My_bottom_sway:
          description: Moment. The moment from sidesway, which is magnified and then added to `My_bottom`.
            It has the same sign rule. Never null.
          $ref: '#/components/schemas/Quantity'
        Vx:
          description: Force. The shear along x, which goes with My. Its sign matters only where service
            loads are added. Never null.
          $ref: '#/components/schemas/Quantity'
        Vy:
          description: Force. The shear along y, which goes with Mx. Its sign matters only where service
            loads are added. Never null.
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
            is 0.2 Ec Ig + Es Ise. Default: gross.'
          oneOf:
          - $ref: '#/components/schemas/StiffnessChoice'
          - type: 'null'
        radius:
          description: 'The radius of gyration under ACI 318 and CSA A23.3: `exact`, or `approximate`
            for 0.3 h in a rectangle. Default: exact.'
          oneOf:
          - $ref: '#/components/schemas/RadiusChoice'
          - type: 'null'
        minimum_moment_Cm:
          description: 'ACI 318''s Cm where the minimum moment governs (6.6.4.5.4): `one`, or from the
            `end_moments`. Default: one.'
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
          description: 'The column''s moment frame, which sets its seismic rules: `ordinary` (the default),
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
          description: The unit of P and of the shears, such as kN. Never null.
          type: string
          maxLength: 500
        moment:
          description: 'The unit of the moments, such as kN-m. Default: force times length. Never null.'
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
          description: 'Default: ACI 318-19, or ACI 318M-19 when fc is metric.'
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
            and joints. Default: strength.'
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
            which is long. Default: governing.'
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
          description: 'The column''s moment frame, which sets its seismic rules: `ordinary` (the default),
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
          description: 'Default: ACI 318-19, or ACI 318M-19 when fc is metric.'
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
            which is long. Default: governing.'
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
          description: 'The column''s moment frame, which sets its seismic rules: `ordinary` (the default),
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
            for steel, and `nyc_cast_iron`. Default: euler.'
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
            `ok`. Never null.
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
          description: 'Length. The eccentricity of P from the centroid, toward +x. Default: 0. Never
            null.'
          $ref: '#/components/schemas/Quantity'
        ey:
          description: 'Length. The eccentricity of P from the centroid, toward +y. Default: 0. Never
            null.'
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
            lrfd.'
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
          description: '`aisc_360` (AISC 360-22 I2), or the superseded `lrfd_1999`. Default: aisc_360.'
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
          description: Force. A factored compressive load to check. Never null.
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
        unit:
          type: string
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
        area:
          type:
          - string
          - 'null'
        stress:
          type:
          - string
          - 'null'
        force:
          type:
          - string
          - 'null'
        moment:
          type:
          - string
          - 'null'
        inertia:
          type:
          - string
          - 'null'
        warping:
          type:
          - string
          - 'null'
        stiffness:
          type:
          - string
          - 'null'
        density:
          type:
          - string
          - 'null'
      additionalProperties: false
    Notice:
      type: object
      properties:
        code:
          type: string
        message:
          type: string
      description: A warning. `code` is stable; `message` is for people.
      required:
      - code
      - message
    Point:
      type: object
      properties:
        x:
          type: number
          description: Length.
        y:
          type: number
          description: Length.
      required:
      - x
      - y
    Check:
      type: object
      properties:
        name:
          type: string
        clause:
          type: string
        provided:
          type:
          - number
          - 'null'
        limit:
          type:
          - number
          - 'null'
        ok:
          type: boolean
        bound:
          type: string
          enum:
          - min
          - max
          description: Whether the limit is a minimum or a maximum.
        dimension:
          type:
          - string
          - 'null'
          description: The key of `units` that both figures are in, if any.
        load:
          type: integer
          description: The index of the load that comes nearest the limit.
        load_name:
          type: string
        location:
          type: string
          description: Where along the member it does.
        message:
          type: string
          description: 'If it fails: the same in words, with its figures.'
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
        P:
          type: number
          description: Force.
        ratio:
          type: number
        ok:
          type: boolean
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
        concrete_stress:
          type: number
          description: Stress.
        steel_stress:
          type: number
          description: Stress.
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
        code:
          type: string
          description: The edition that was applied.
        ok:
          type: boolean
          description: With loads. Speaks of strength alone.
        ratio:
          type: number
        Ag:
          type: number
          description: Area.
        Ast:
          type: number
          description: Area.
        rho:
          type: number
        Po:
          type: number
          description: Force.
        Pn_max:
          type: number
          description: Force.
        phi:
          type: number
        phiPn_max:
          type: number
          description: Force.
        phiPnt:
          type: number
          description: Force.
        centroid:
          $ref: '#/components/schemas/Point'
        plastic_centroid:
          $ref: '#/components/schemas/Point'
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
        governing:
          type: integer
        results:
          type: array
          items:
            $ref: '#/components/schemas/AxialLoadResult'
        Ast_required:
          type:
          - number
          - 'null'
          description: Area. Concentric, and at least the minimum.
        service:
          $ref: '#/components/schemas/ServiceStresses'
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
          description: A JSON pointer into the request.
        detail:
          type: string
        names:
          type: array
          items:
            type: string
          description: In full, the list that `detail` may cut short.
      required:
      - pointer
      - detail
    Problem:
      type: object
      properties:
        type:
          type: string
        title:
          type: string
        status:
          type: integer
        detail:
          type: string
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Fault'
          description: 'With 422: every fault found, up to 200.'
        line:
          type: integer
        column:
          type: integer
        limit:
          type: string
          description: 'With 413: the setting that was passed.'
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
          description: Force.
        Mn:
          type: number
          description: Moment.
        Mnx:
          type: number
          description: Moment.
        Mny:
          type: number
          description: Moment.
        phi:
          type: number
        phiPn:
          type: number
          description: Force. Capped at phiPn_max.
        phiMn:
          type: number
          description: Moment.
        c:
          type:
          - number
          - 'null'
          description: Length. Null where it is infinite.
        eps_t:
          type:
          - number
          - 'null'
          description: Null in pure tension.
        neutral_axis_angle:
          type: number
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
        control_points:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/CurvePoint'
        points:
          type: array
          items:
            $ref: '#/components/schemas/CurvePoint'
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
        code:
          type: string
          description: The edition that was applied.
        angle:
          type: number
        control_points:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/CurvePoint'
        points:
          type: array
          items:
            $ref: '#/components/schemas/CurvePoint'
        phiPn_max:
          type: number
          description: Force.
        opposite:
          $ref: '#/components/schemas/Curve'
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
          description: Force.
        phiMnx:
          type:
          - number
          - 'null'
          description: Moment.
        phiMny:
          type:
          - number
          - 'null'
          description: Moment.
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
        reason:
          type:
          - string
          - 'null'
          description: Why the method does not apply.
        ok:
          type:
          - boolean
          - 'null'
          description: By this method alone; null where it does not apply.
        Pnx0:
          type:
          - number
          - 'null'
          description: Force. Nominal strength with ey alone, bending about x.
        Pny0:
          type:
          - number
          - 'null'
          description: Force. Nominal strength with ex alone, bending about y.
        Po:
          type: number
          description: Force.
        Pn:
          type:
          - number
          - 'null'
          description: Force.
        phi:
          type:
          - number
          - 'null'
          description: The lesser of the two one-axis states' values.
        phiPn:
          type:
          - number
          - 'null'
          description: Force.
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
        reason:
          type:
          - string
          - 'null'
          description: Why the method does not apply.
        ok:
          type:
          - boolean
          - 'null'
          description: By this method alone; null where it does not apply.
        Pn:
          type:
          - number
          - 'null'
          description: Force. P / phi, with the exact answer's phi.
        Mnx0:
          type:
          - number
          - 'null'
          description: Moment.
        Mny0:
          type:
          - number
          - 'null'
          description: Moment.
        alpha:
          type:
          - number
          - 'null'
        sum:
          type:
          - number
          - 'null'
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
        reason:
          type:
          - string
          - 'null'
          description: Why the method does not apply.
        ok:
          type:
          - boolean
          - 'null'
          description: By this method alone; null where it does not apply.
        formula:
          type:
          - string
          - 'null'
          enum:
          - tension
          - compression
          - straight_line
          - null
        e:
          type:
          - number
          - 'null'
          description: Length. From the plastic centroid.
        eb:
          type:
          - number
          - 'null'
          description: Length. The balanced eccentricity.
        Pn:
          type:
          - number
          - 'null'
          description: Force.
        phiPn:
          type:
          - number
          - 'null'
          description: Force. With the exact phi, and capped.
        exact_Pn:
          type:
          - number
          - 'null'
          description: Force.
        error:
          type:
          - number
          - 'null'
          description: Pn over exact_Pn, less 1. Positive is unsafe.
        straight_line_Pn:
          type:
          - number
          - 'null'
          description: Force. Where compression governs.
        straight_line_error:
          type:
          - number
          - 'null'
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
        load_contour:
          $ref: '#/components/schemas/LoadContour'
        whitney:
          $ref: '#/components/schemas/Whitney'
    LoadResult:
      type: object
      properties:
        name:
          type:
          - string
          - 'null'
        P:
          type: number
          description: Force.
        Mx:
          type: number
          description: Moment.
        My:
          type: number
          description: Moment.
        ratio:
          type: number
          description: Demand over capacity, along the ray through the load.
        ok:
          type: boolean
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
        capacity:
          $ref: '#/components/schemas/Capacity'
        phi:
          type:
          - number
          - 'null'
        c:
          type:
          - number
          - 'null'
          description: Length. Null on the axial cap, which is not a strain state.
        eps_t:
          type:
          - number
          - 'null'
        neutral_axis_angle:
          type:
          - number
          - 'null'
        phiMn_at_P:
          type:
          - number
          - 'null'
          description: Moment. Moment capacity in the load's direction, with P held.
        moment_ratio:
          type:
          - number
          - 'null'
        approximations:
          $ref: '#/components/schemas/Approximations'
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
        code:
          type: string
          description: The edition that was applied.
        ok:
          type: boolean
          description: Speaks of the section's strength alone.
        ratio:
          type: number
        governing:
          type: integer
        results:
          type: array
          items:
            $ref: '#/components/schemas/LoadResult'
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
          description: At the most compressed fibre.
        strain:
          type: number
          description: The limit in uniform compression.
        depth:
          type: number
          description: Length. Of the fibre that has that strain.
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
          description: Stress.
        exponent:
          type: number
      description: A stress that is at its peak down to the pivot's depth, and falls to zero at c.
      required:
      - peak_stress
      - exponent
    ConcreteBlock:
      type: object
      properties:
        area:
          type: number
          description: Area.
        stress:
          type: number
          description: Stress. Under a parabola, the mean over the area.
        force:
          type: number
          description: Force.
        centroid:
          oneOf:
          - $ref: '#/components/schemas/Point'
          - type: 'null'
          description: Where the force acts.
        displaced_area:
          type: number
          description: Area.
        Mx:
          type: number
          description: Moment.
        My:
          type: number
          description: Moment.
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
          description: Force.
        Mx:
          type: number
          description: Moment.
        My:
          type: number
          description: Moment.
      required:
      - force
      - Mx
      - My
    BarState:
      type: object
      properties:
        x:
          type: number
          description: Length.
        y:
          type: number
          description: Length.
        area:
          type: number
          description: Area.
        depth:
          type: number
          description: Length. Below the most compressed fibre.
        strain:
          type:
          - number
          - 'null'
        stress:
          type: number
          description: Stress. Before any resistance factor that `force` holds.
        force:
          type: number
          description: Force.
        Mx:
          type: number
          description: Moment.
        My:
          type: number
          description: Moment.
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
        code:
          type: string
          description: The edition that was applied.
        Pn:
          type: number
          description: Force.
        Mn:
          type: number
          description: Moment.
        Mnx:
          type: number
          description: Moment.
        Mny:
          type: number
          description: Moment.
        phi:
          type: number
        phiPn:
          type: number
          description: Force. Not capped.
        phiMn:
          type: number
          description: Moment.
        c:
          type: number
          description: Length.
        eps_t:
          type:
          - number
          - 'null'
        neutral_axis_angle:
          type: number
        a:
          type: number
          description: Length. beta1 c, or c under a parabola, but no deeper than the section.
        beta1:
          type: number
          description: With a rectangular block. Eurocode 2 calls it lambda.
        pivot:
          $ref: '#/components/schemas/Pivot'
        parabola:
          $ref: '#/components/schemas/Parabola'
        moment_origin:
          $ref: '#/components/schemas/Point'
          description: The point that moments are taken about.
        concrete:
          $ref: '#/components/schemas/ConcreteBlock'
        steel:
          $ref: '#/components/schemas/SteelTotal'
        bars:
          type: array
          items:
            $ref: '#/components/schemas/BarState'
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
          description: The direction of the moment.
        phiMnx:
          type: number
          description: Moment.
        phiMny:
          type: number
          description: Moment.
        phiMn:
          type: number
          description: Moment.
        phi:
          type: number
        c:
          type:
          - number
          - 'null'
          description: Length.
        eps_t:
          type:
          - number
          - 'null'
        neutral_axis_angle:
          type: number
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
        code:
          type: string
          description: The edition that was applied.
        P:
          type: number
          description: Force.
        points:
          type: array
          items:
            $ref: '#/components/schemas/ContourPoint'
          description: 'Once round the cut: the last point joins the first.'
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
          description: Force.
        Mnx:
          type: array
          items:
            type: number
          description: Moment.
        Mny:
          type: array
          items:
            type: number
          description: Moment.
        phi:
          type: array
          items:
            type: number
        phiPn:
          type: array
          items:
            type: number
          description: Force.
        phiMnx:
          type: array
          items:
            type: number
          description: Moment.
        phiMny:
          type: array
          items:
            type: number
          description: Moment.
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
        code:
          type: string
          description: The edition that was applied.
        phiPn_max:
          type: number
          description: Force.
        vertices:
          $ref: '#/components/schemas/Vertices'
        triangles:
          type: array
          items:
            type: array
            items:
              type: integer
          description: Anticlockwise from outside, with Mx, My, P as x, y, z.
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
        clause:
          type: string
        value:
          type: number
          description: Length.
      required:
      - name
      - clause
      - value
    MidZone:
      type: object
      properties:
        max_spacing:
          type: number
          description: Length.
        governs:
          type: string
        recommended_spacing:
          type:
          - number
          - 'null'
          description: Length.
        limits:
          type: array
          items:
            $ref: '#/components/schemas/SpacingLimit'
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
        reason:
          type: string
        remedy:
          type: string
          description: What to give, or do, to settle it.
        members:
          type: array
          items:
            type: string
          description: The ids of the members that it bears on, unless it bears on all.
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
        reason:
          type: string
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
        code:
          type: string
          description: The edition that was applied.
        type:
          type: string
          enum:
          - tied
          - spiral
        size:
          type: string
          description: The size that the limits are for.
        min_size:
          type: string
        max_spacing:
          type: number
          description: Length. Within confined_length of each end, if that is given.
        governs:
          type: string
          description: The name of the least limit.
        recommended_spacing:
          type:
          - number
          - 'null'
          description: Length. Null if no spacing of this size will do.
        limits:
          type: array
          items:
            $ref: '#/components/schemas/SpacingLimit'
        crossties:
          type: array
          items:
            type: integer
          description: Bars that need a tie corner beyond the hoop's.
        rho_s_min:
          type: number
        confined_length:
          type: number
          description: Length.
        mid_zone:
          $ref: '#/components/schemas/MidZone'
        verdict:
          type: string
          enum:
          - pass
          - fail
          - incomplete
          description: '`incomplete`: nothing fails, but `open` is not empty.'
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
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
        exposure:
          type: string
          enum:
          - interior
          - weather
          - cast_against_ground
        Ec:
          type: number
          description: Stress.
        fyt:
          type: number
          description: Stress. Of the ties, before the code's caps.
        stiffness:
          type: string
          enum:
          - gross
          - with_bars
        radius:
          type: string
          enum:
          - exact
          - approximate
        minimum_moment_Cm:
          type: string
          enum:
          - one
          - end_moments
        creep:
          type: number
          description: The effective creep ratio, phi_ef.
        gravity_sway:
          type: string
          enum:
          - none
          - as_named
          - whole_moment
          description: 'Of service loads in a sway frame. `none`: gravity causes no sway, so it is not
            magnified.'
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
        size:
          type: string
          description: The size that the limits are for.
        min_size:
          type: string
        max_spacing:
          type: number
          description: Length. Within confined_length of each end, if that is given.
        governs:
          type: string
          description: The name of the least limit.
        recommended_spacing:
          type:
          - number
          - 'null'
          description: Length. Null if no spacing of this size will do.
        limits:
          type: array
          items:
            $ref: '#/components/schemas/SpacingLimit'
        crossties:
          type: array
          items:
            type: integer
          description: Bars that need a tie corner beyond the hoop's.
        rho_s_min:
          type: number
        confined_length:
          type: number
          description: Length.
        mid_zone:
          $ref: '#/components/schemas/MidZone'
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
          description: Moment. This column's least strength under the seismic loads, and the next's.
        sum_Mnb:
          type: number
          description: Moment.
        ratio:
          type:
          - number
          - 'null'
          description: What the columns need, over sum_Mnc.
        waived:
          type: boolean
          description: A lightly loaded column that stops here need not be the stronger.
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
        bottom:
          $ref: '#/components/schemas/JointStrength'
      description: At the joints that give Mnb.
    AxisCapacity:
      type: object
      properties:
        Mpr:
          type: number
          description: Moment. The greatest over the seismic loads' range of P. Nominal in ordinary and
            intermediate frames.
        P:
          type: number
          description: Force. At which it occurs.
        M_top:
          type: number
          description: Moment. Mpr, or what the beams can deliver.
        M_bottom:
          type: number
          description: Moment.
        lu:
          type:
          - number
          - 'null'
          description: Length. The lesser of lu and clear_height. Null with neither, as is Ve.
        Ve:
          type:
          - number
          - 'null'
          description: Force.
        Vc:
          type:
          - number
          - 'null'
          description: Force. In the weaker zone, under the least seismic P.
        Vs:
          type:
          - number
          - 'null'
          description: Force.
        phiVn:
          type:
          - number
          - 'null'
          description: Force.
        ratio:
          type:
          - number
          - 'null'
        strong_column:
          $ref: '#/components/schemas/StrongColumn'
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
        y:
          $ref: '#/components/schemas/AxisCapacity'
      description: By the axis of bending. An axis that the rules do not reach is absent.
    AxisSlenderness:
      type: object
      properties:
        lu:
          type: number
          description: Length.
        r:
          type: number
          description: Length.
        klu_r:
          type: number
        limit:
          type:
          - number
          - 'null'
          description: The klu_r up to which slenderness is neglected. Null if any.
        slender:
          type: boolean
        sway:
          type: boolean
        k:
          type: number
        k_nonsway:
          type: number
          description: The k in Pc.
        EI:
          type: number
          description: Stiffness.
        Pc:
          type: number
          description: Force.
        Cm:
          type: number
        delta:
          type:
          - number
          - 'null'
          description: Between the ends. Null if the column buckles.
        delta_s:
          type:
          - number
          - 'null'
          description: Of the sway moments. Null if the storey buckles.
        M_top:
          type:
          - number
          - 'null'
          description: Moment. With its sway part magnified.
        M_bottom:
          type:
          - number
          - 'null'
          description: Moment.
        M_min:
          type: number
          description: Moment.
        Mc:
          type:
          - number
          - 'null'
          description: Moment. The size of the design moment.
        second_order_ratio:
          type:
          - number
          - 'null'
          description: The most that a first-order moment grows.
        angle:
          type: number
          description: 'Of a skew section: the direction of the moments that these figures are for.'
        e_plastic:
          type: number
          description: Length. The eccentricity of the plastic centroid, about which it is bent as well.
        M_checked:
          type: number
          description: 'Moment. With either of those: the worst section''s moment.'
        lu_r:
          type:
          - number
          - 'null'
          description: 'In a sway frame: lu over the exact r.'
        lu_r_limit:
          type:
          - number
          - 'null'
          description: Past it, a sway column has a delta too.
        l0:
          type: number
          description: 'Length. The effective length. From here on: nominal curvature.'
        creep:
          type: number
          description: The effective creep ratio, phi_ef.
        n:
          type: number
          description: NEd / (Ac fcd).
        omega:
          type: number
          description: As fyd / (Ac fcd).
        rm:
          type: number
          description: The moment ratio that the limit rests on.
        e_i:
          type: number
          description: Length. The imperfection.
        M01:
          type: number
          description: Moment. With the imperfection. Negative in double curvature.
        M02:
          type: number
          description: Moment. The larger end moment, with the imperfection.
        M0e:
          type: number
          description: Moment. The first-order moment that M2 is added to.
        effective_depth:
          type: number
          description: Length. The d in the curvature.
        Kr:
          type: number
        Kphi:
          type: number
        curvature_factor:
          type: number
          description: The c in e2 = (1/r) l0^2 / c.
        e2:
          type: number
          description: Length. The deflection. Zero unless it is slender.
        M2:
          type: number
          description: Moment. The second-order moment, NEd e2.
        storey_governs:
          type: boolean
          description: Whether these are of a braced member, under moments magnified by delta_s.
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
        y:
          $ref: '#/components/schemas/AxisSlenderness'
      description: By the axis of bending. An axis that the request leaves out is absent.
    ShearWorking:
      type: object
      properties:
        Vu:
          type: number
          description: Force.
        bw:
          type: number
          description: Length.
        effective_depth:
          type: number
          description: Length.
        Av:
          type: number
          description: Area.
        Vc:
          type: number
          description: Force.
        Vs:
          type: number
          description: Force. Zero unless the ties are given, and close enough to count.
        phiVn:
          type: number
          description: Force.
        ratio:
          type:
          - number
          - 'null'
        dv:
          type: number
          description: Length. The shear depth of the general method.
        Mf:
          type: number
          description: 'Moment. The moment that it takes: at least V lu / 2.'
        eps_x:
          type: number
          description: Its strain at mid-depth.
        beta:
          type: number
          description: Its factor on the concrete's share.
        theta:
          type: number
          description: Its angle of the struts, in degrees.
        bar_tension:
          type: number
          description: Force. On one side's bars, from P, M and V together.
        bar_resistance:
          type: number
          description: Force. Of those bars.
        z:
          type: number
          description: Length. The lever arm of a truss with struts at theta.
        cot_theta:
          type: number
        VRd_max:
          type: number
          description: Force. The struts' resistance at that angle.
        rho_l:
          type: number
          description: The ratio of tension steel that Vc rests on.
        size_factor:
          type: number
          description: The k in VRd,c.
        sigma_cp:
          type: number
          description: Stress. The axial stress that Vc rests on.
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
        y:
          $ref: '#/components/schemas/ShearWorking'
        resultant:
          $ref: '#/components/schemas/ShearWorking'
      description: By the direction that the force acts in. A circle takes the resultant.
    MemberLoadResult:
      type: object
      properties:
        name:
          type:
          - string
          - 'null'
        P:
          type: number
          description: Force.
        Mx:
          type: number
          description: Moment.
        My:
          type: number
          description: Moment.
        ratio:
          type: number
          description: Demand over capacity, along the ray through the load.
        ok:
          type: boolean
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
        capacity:
          $ref: '#/components/schemas/Capacity'
        phi:
          type:
          - number
          - 'null'
        c:
          type:
          - number
          - 'null'
          description: Length. Null on the axial cap, which is not a strain state.
        eps_t:
          type:
          - number
          - 'null'
        neutral_axis_angle:
          type:
          - number
          - 'null'
        phiMn_at_P:
          type:
          - number
          - 'null'
          description: Moment. Moment capacity in the load's direction, with P held.
        moment_ratio:
          type:
          - number
          - 'null'
        approximations:
          $ref: '#/components/schemas/Approximations'
        location:
          type: string
          enum:
          - top
          - bottom
          - along_length
          - minimum_moment_x
          - minimum_moment_y
        sustained:
          type: number
        slenderness:
          $ref: '#/components/schemas/LoadSlenderness'
        shear:
          $ref: '#/components/schemas/LoadShear'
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
        code:
          type: string
          description: The edition that was applied.
        verdict:
          type: string
          enum:
          - pass
          - fail
          - incomplete
          description: '`incomplete`: nothing fails, but `open` is not empty.'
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
          description: Of axial load and bending, or of buckling.
        shear_ratio:
          type:
          - number
          - 'null'
          description: Null if no shear is checked, or none can be carried.
        failed:
          type: array
          items:
            type: string
          description: The names of the checks that fail.
        governing:
          type: integer
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
        assumptions:
          $ref: '#/components/schemas/Assumptions'
        ties:
          $ref: '#/components/schemas/Ties'
        capacity_design:
          $ref: '#/components/schemas/CapacityDesign'
        results:
          type: array
          items:
            $ref: '#/components/schemas/MemberLoadResult'
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
        b:
          type: number
          description: Length.
        h:
          type: number
          description: Length.
        diameter:
          type: number
          description: Length.
        inner_diameter:
          type: number
          description: Length.
        outline:
          type: array
          items:
            $ref: '#/components/schemas/Point'
        holes:
          type: array
          items:
            type: array
            items:
              $ref: '#/components/schemas/Point'
      required:
      - shape
    DesignedConcrete:
      type: object
      properties:
        fc:
          type: number
          description: Stress.
        Ec:
          type: number
          description: Stress.
        lambda:
          type: number
        aggregate:
          type: number
          description: Length.
        exposure:
          type: string
          enum:
          - interior
          - weather
          - cast_against_ground
      required:
      - fc
    DesignedSteel:
      type: object
      properties:
        fy:
          type: number
          description: Stress.
        fyt:
          type: number
          description: Stress.
        Es:
          type: number
          description: Stress.
      required:
      - fy
      - fyt
      - Es
    ListedBar:
      type: object
      properties:
        x:
          type: number
          description: Length.
        y:
          type: number
          description: Length.
        size:
          type: string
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
        size:
          type: string
        nx:
          type: integer
        ny:
          type: integer
        count:
          type: integer
        start_angle:
          type: number
        bundle:
          type: integer
        cover:
          type: number
          description: Length.
        cover_to_center:
          type: number
          description: Length.
        corner_size:
          type: string
        bars:
          type: array
          items:
            $ref: '#/components/schemas/ListedBar'
        spacing:
          type: number
          description: 'Length. In a polygon: the greatest along each edge.'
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
        size:
          type: string
        spacing:
          type:
          - number
          - 'null'
          description: Length.
        mid_spacing:
          type: number
          description: Length.
        crossties:
          type: array
          items:
            type: integer
        first_tie:
          type: number
          description: Length.
        last_tie:
          type: number
          description: Length.
      required:
      - type
      - size
      - spacing
    DesignedColumn:
      type: object
      properties:
        section:
          $ref: '#/components/schemas/DesignedSection'
        concrete:
          $ref: '#/components/schemas/DesignedConcrete'
        steel:
          $ref: '#/components/schemas/DesignedSteel'
        bars:
          $ref: '#/components/schemas/DesignedBars'
        transverse:
          $ref: '#/components/schemas/DesignedTies'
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
        Ast:
          type: number
          description: Area.
        rho:
          type: number
        ratio:
          type: number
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
        code:
          type: string
          description: The edition that was applied.
        verdict:
          type: string
          enum:
          - pass
          - fail
          - incomplete
          description: '`incomplete`: nothing fails, but `open` is not empty.'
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
        ratio:
          type:
          - number
          - 'null'
        max_ratio:
          type: number
          description: That `ratio` had to stay within.
        column:
          oneOf:
          - $ref: '#/components/schemas/DesignedColumn'
          - type: 'null'
          description: Post it back with this `units` and `code`.
        reason:
          type: string
          description: Why there is no design, and what to do.
        failed:
          type: array
          items:
            type: string
          description: The names of the rules that stand in its way.
        Ast:
          type:
          - number
          - 'null'
          description: Area.
        rho:
          type:
          - number
          - 'null'
        rho_required:
          type:
          - number
          - 'null'
          description: At which this pattern just passes; at least 0.01.
        rho_for_strength:
          type: number
          description: The same, without the minimum.
        governs:
          type: string
          enum:
          - strength
          - minimum_steel
        dimension_required:
          type: number
          description: 'Length. With `rho`: before it is rounded up.'
        alternatives:
          type: array
          items:
            $ref: '#/components/schemas/Alternative'
        capacity_design:
          $ref: '#/components/schemas/CapacityDesign'
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
          description: 'With no design: those that the best cage fails.'
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
          description: Pn / (fc Ag), without the cap.
        Rn:
          type: number
          description: Mn / (fc Ag h).
        phi:
          type: number
        eps_t:
          type:
          - number
          - 'null'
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
        Kn_max:
          type: number
          description: The axial cap.
        points:
          type: array
          items:
            $ref: '#/components/schemas/ChartPoint'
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
        code:
          type: string
          description: The edition that was applied.
        pattern:
          type: string
        gamma:
          type: number
        Kn:
          type: number
        Rn:
          type: number
        rho_required:
          type:
          - number
          - 'null'
          description: At least the code's minimum. Null with no point, or above its maximum.
        rho_for_strength:
          type: number
          description: The same, without those limits.
        phi:
          type:
          - number
          - 'null'
          description: 'At the point: Kn and Rn must be made with it.'
        curves:
          type: array
          items:
            $ref: '#/components/schemas/ChartCurve'
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
          description: Length.
        cb:
          type: number
          description: Length. From the cover, or from the spacing at the lap.
        Ktr:
          type: number
          description: Length. Zero under CSA A23.3 and Eurocode 2, where it is not counted.
        ld:
          type: number
          description: 'Length. Before its own floor and a bundle''s increase. Eurocode 2: lb,rqd.'
        compression_lap:
          type: number
          description: Length. Before the reduction.
        reduction:
          type: number
          description: Of a compression lap, for ties or a spiral.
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
          description: Length. The widest, all along the lap.
        clause:
          type: string
        tie_beyond:
          type: number
          description: Length. One more tie must stand outside each end of the lap, within this distance.
      description: The ties that a lap needs, where the code asks more than it does elsewhere.
      required:
      - spacing
      - clause
    Development:
      type: object
      properties:
        compression:
          type: number
          description: Length. Straight, since a hook adds nothing in compression.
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
        tie_force:
          type: number
          description: Force.
        tie_area:
          type: number
          description: Area.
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
        code:
          type: string
          description: The edition that was applied.
        ok:
          type: boolean
        kind:
          type: string
          enum:
          - compression
          - class_a
          - class_b
          - tension
        length:
          type:
          - number
          - 'null'
          description: Length. Null for end bearing, and for bars that may not be lapped.
        tension_stress:
          type: number
          description: Stress. The greatest in any bar, where a load's ray fails.
        governing:
          type: integer
        end_bearing_allowed:
          type: boolean
        lap:
          $ref: '#/components/schemas/LapWorking'
        lap_ties:
          $ref: '#/components/schemas/LapTies'
        development:
          $ref: '#/components/schemas/Development'
          description: Of the largest bar, uncoated, in the column's concrete.
        offset_bend:
          $ref: '#/components/schemas/OffsetRestraint'
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
        not_checked:
          type: array
          items:
            $ref: '#/components/schemas/Omission'
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
          description: Area. The joint's effective area.
        gamma:
          type:
          - number
          - 'null'
          description: The multiple of sqrt(f'c) in Vn, in the code's own units.
        V_column:
          type:
          - number
          - 'null'
          description: Force. The shear of the column above, which is taken from Vu.
        Vu:
          type:
          - number
          - 'null'
          description: Force. The shear at the joint's mid-height when the beams yield.
        phiVn:
          type:
          - number
          - 'null'
          description: Force. The joint's design strength in shear.
        ratio:
          type:
          - number
          - 'null'
          description: Vu over phiVn.
        sum_Mnb:
          type:
          - number
          - 'null'
          description: Moment. The beams' nominal strengths, in the worse sense of sway.
        sum_Mprb:
          type:
          - number
          - 'null'
          description: Moment. The beams' probable strengths, with 1.25 fy.
        strong_column:
          $ref: '#/components/schemas/JointStrength'
          description: The columns against the beams.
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
          description: The name of the limit that sets it.
        clause:
          type: string
          description: The clause of that limit.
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
          description: The bottom bars over b d.
        governs:
          type: string
          description: '`joint_shear`, `strong_column`, or the beams'' own `steel_ratio`.'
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
        code:
          type: string
          description: The edition that was applied.
        ok:
          type: boolean
          description: No check of the joint fails.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
          description: The rules that were applied, with their figures.
        x:
          $ref: '#/components/schemas/JointAxis'
          description: For bending about x, from the beams on the y faces.
        y:
          $ref: '#/components/schemas/JointAxis'
          description: For bending about y, from the beams on the x faces.
        ties:
          $ref: '#/components/schemas/JointTies'
          description: Absent where the joint needs no ties.
        beam_steel_limit:
          $ref: '#/components/schemas/BeamSteelLimit'
          description: Where a beam gives no steel.
        verdict:
          type: string
          enum:
          - pass
          - fail
          - incomplete
          description: '`incomplete`: nothing fails, but `open` is not empty.'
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
          description: The greatest in shear or against the beams; null with neither.
        failed:
          type: array
          items:
            type: string
          description: The names of the checks that fail.
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
        failed:
          type: integer
        not_checked:
          type: integer
        loads:
          type: integer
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
          description: Those that could be held against the model.
        agree:
          type: integer
      description: How the table fits the model, by the members' own weights and heights.
      required:
      - members
      - agree
    TableRead:
      type: object
      properties:
        layout:
          type: string
        format:
          type: string
        title:
          type: string
        sheet:
          type: string
        encoding:
          type: string
        decimal_mark:
          type: string
        mapping:
          type: object
          additionalProperties:
            type: string
          description: Each force's source, unless a member has its own rotation.
        units:
          type: object
          additionalProperties:
            type: string
        rows_used:
          type: integer
        rows_skipped:
          type: integer
        skipped:
          type: object
          additionalProperties:
            type: integer
          description: Rows, by reason.
        cases:
          type: array
          items:
            type: string
          description: Those that were checked.
        skipped_cases:
          type: array
          items:
            type: string
        members_lacking_cases:
          type: array
          items:
            type: string
          description: They lack a case that others have.
        unread_columns:
          type: array
          items:
            type: string
        unread_tables:
          type: array
          items:
            type: string
        reconciled:
          $ref: '#/components/schemas/Reconciled'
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
        P:
          type: number
          description: Force.
        Mx:
          type: number
          description: Moment.
        My:
          type: number
          description: Moment.
        station:
          type:
          - number
          - 'null'
          description: Length.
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
          description: Length. From the floor to the underside of the shallowest beam that braces it.
        clear_height:
          type: number
          description: 'Length. For Ve: under the deepest beam, in the shortest piece.'
        psi_top:
          type:
          - number
          - 'null'
          description: In Eurocode 2, k2. Null where nothing restrains the end.
        psi_bottom:
          type:
          - number
          - 'null'
          description: In Eurocode 2, k1. Null likewise.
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
        P:
          type: number
          description: Force.
        Mx:
          type: number
          description: Moment.
        My:
          type: number
          description: Moment.
        ratio:
          type: number
          description: Demand over capacity, along the ray through the load.
        ok:
          type: boolean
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
        capacity:
          $ref: '#/components/schemas/Capacity'
        phi:
          type:
          - number
          - 'null'
        c:
          type:
          - number
          - 'null'
          description: Length. Null on the axial cap, which is not a strain state.
        eps_t:
          type:
          - number
          - 'null'
        neutral_axis_angle:
          type:
          - number
          - 'null'
        phiMn_at_P:
          type:
          - number
          - 'null'
          description: Moment. Moment capacity in the load's direction, with P held.
        moment_ratio:
          type:
          - number
          - 'null'
        approximations:
          $ref: '#/components/schemas/Approximations'
        location:
          type: string
          enum:
          - top
          - bottom
          - along_length
          - minimum_moment_x
          - minimum_moment_y
        station:
          type:
          - number
          - 'null'
          description: Length.
        shear:
          $ref: '#/components/schemas/LoadShear'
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
          description: The rules that were applied, with their figures.
        x:
          $ref: '#/components/schemas/JointAxis'
          description: For bending about x, from the beams on the y faces.
        y:
          $ref: '#/components/schemas/JointAxis'
          description: For bending about y, from the beams on the x faces.
        ties:
          $ref: '#/components/schemas/JointTies'
          description: Absent where the joint needs no ties.
        beam_steel_limit:
          $ref: '#/components/schemas/BeamSteelLimit'
          description: Where a beam gives no steel.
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
        guid:
          type: string
          description: As it was given.
        type:
          type:
          - string
          - 'null'
        ok:
          type: boolean
        verdict:
          type: string
          enum:
          - pass
          - fail
          - incomplete
        open:
          type: array
          items:
            $ref: '#/components/schemas/OpenItem'
        ratio:
          type:
          - number
          - 'null'
          description: Of axial load and bending.
        shear_ratio:
          type:
          - number
          - 'null'
          description: At scope member. Null if it has no value.
        failed:
          type: array
          items:
            type: string
          description: At scope member, the checks that fail.
        failures:
          type: array
          items:
            $ref: '#/components/schemas/Check'
          description: Those checks with their figures, if any.
        not_checked:
          type: array
          items:
            type: string
          description: Rules of its frame that lack their input.
        governing:
          oneOf:
          - $ref: '#/components/schemas/GoverningLoad'
          - type: 'null'
        slenderness_considered:
          type: boolean
        geometry:
          $ref: '#/components/schemas/MemberGeometry'
          description: Where the structure holds the member.
        reason:
          type: string
          description: Why it fails, where the ratio does not show it.
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Fault'
          description: Why it was not checked.
        etabs:
          $ref: '#/components/schemas/EtabsSteel'
          description: Where ETABS's design table has the member.
        results:
          type: array
          items:
            $ref: '#/components/schemas/BatchLoadResult'
        joint:
          $ref: '#/components/schemas/JointResult'
          description: At scope member, the joint at its top.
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
        reason:
          type: string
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
        P:
          type: number
          description: Force.
        Mx_top:
          type: number
          description: Moment.
        Mx_bottom:
          type: number
          description: Moment.
        My_top:
          type: number
          description: Moment.
        My_bottom:
          type: number
          description: Moment.
        Mx_top_sway:
          type:
          - number
          - 'null'
          description: Moment.
        Mx_bottom_sway:
          type:
          - number
          - 'null'
          description: Moment.
        My_top_sway:
          type:
          - number
          - 'null'
          description: Moment.
        My_bottom_sway:
          type:
          - number
          - 'null'
          description: Moment.
        Vx:
          type:
          - number
          - 'null'
          description: Force.
        Vy:
          type:
          - number
          - 'null'
          description: Force.
        sustained:
          type: number
        seismic:
          type: boolean
        storey_share:
          type: number
          description: Where the storey's sway differs by combination.
        lu_share_x:
          type: number
          description: Where the member is judged part by part.
        lu_share_y:
          type: number
          description: The same, for bending about y.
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
          description: Moment. The sum of the beams' nominal strengths.
        Mprb:
          type: number
          description: Moment. The sum of their probable strengths.
        Mnc_other:
          type: number
          description: Moment. The next column's nominal strength.
        share:
          type: number
          description: This column's part of Mprb.
    BeamsAboutAxis:
      type: object
      properties:
        top:
          $ref: '#/components/schemas/BeamsAtEnd'
          description: The joint at the member's top.
        bottom:
          $ref: '#/components/schemas/BeamsAtEnd'
          description: The joint at its bottom.
        overstrength_shear:
          type: number
          description: Force. As the member gives it.
      required:
      - top
      - bottom
    BeamsOfMember:
      type: object
      properties:
        x:
          $ref: '#/components/schemas/BeamsAboutAxis'
          description: For bending about x.
        y:
          $ref: '#/components/schemas/BeamsAboutAxis'
          description: For bending about y.
      required:
      - x
      - y
    UsedSpan:
      type: object
      properties:
        lu:
          type: number
          description: Length.
        clear_height:
          type: number
          description: Length.
        k:
          type: number
        psi_top:
          type: number
        psi_bottom:
          type: number
        sway:
          type: boolean
        Q:
          type: number
        sum_Pu:
          type: number
          description: Force.
        sum_Pc:
          type: number
          description: Force.
        k_nonsway:
          type: number
        transverse_load:
          type: boolean
        cantilever:
          type: boolean
      description: One axis of `slenderness`, with the fields that /column-check gives it.
      required:
      - lu
    UsedSlenderness:
      type: object
      properties:
        x:
          $ref: '#/components/schemas/UsedSpan'
        y:
          $ref: '#/components/schemas/UsedSpan'
        stiffness:
          type: string
        radius:
          type: string
        minimum_moment_Cm:
          type: string
        creep:
          type: number
      description: A member's `slenderness` with its lengths filled in, as /column-check takes it.
    LoadsOfMember:
      type: object
      properties:
        length:
          type:
          - number
          - 'null'
          description: Length. From its first station to its last.
        loads:
          type: array
          items:
            $ref: '#/components/schemas/FirstOrderLoad'
        capacity_design:
          $ref: '#/components/schemas/BeamsOfMember'
          description: From the structure's joints. /column-check takes it too.
        clear_height:
          type: number
          description: Length. Where it is not lu. /column-check takes it too.
        slenderness:
          $ref: '#/components/schemas/UsedSlenderness'
          description: As it was used, for /column-check.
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
        code:
          type: string
          description: The edition that was applied.
        verdict:
          type: string
          enum:
          - pass
          - fail
          - incomplete
          description: '`incomplete`: nothing fails, but `open` is not empty.'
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
        scope:
          type: string
          enum:
          - strength
          - member
        summary:
          $ref: '#/components/schemas/Summary'
        table:
          $ref: '#/components/schemas/TableRead'
        members:
          type: array
          items:
            $ref: '#/components/schemas/MemberResult'
        skipped:
          type: array
          items:
            $ref: '#/components/schemas/Skipped'
        member_loads:
          $ref: '#/components/schemas/LoadsOfMember'
          description: With `loads_of`.
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
        unmarked:
          type: integer
        not_checked:
          type: integer
      required:
      - marked
      - unmarked
      - not_checked
    SizeMass:
      type: object
      properties:
        size:
          type: string
        longitudinal:
          type:
          - number
          - 'null'
        transverse:
          type:
          - number
          - 'null'
        total:
          type:
          - number
          - 'null'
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
        longitudinal:
          type:
          - number
          - 'null'
        transverse:
          type:
          - number
          - 'null'
        total:
          type:
          - number
          - 'null'
        by_size:
          type: array
          items:
            $ref: '#/components/schemas/SizeMass'
        note:
          type: string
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
        label:
          type: string
          description: A short name for drawings. Equal cages of equal sections share one.
        type:
          type: string
        kept:
          type: boolean
          description: Its bars were given, and were only checked.
        column:
          $ref: '#/components/schemas/DesignedColumn'
        Ast:
          type: number
          description: Area.
        rho:
          type: number
        ratio:
          type: number
          description: The greatest of its members', in axial load and bending.
        count:
          type: integer
          description: Of its members.
        end_zone:
          type:
          - number
          - 'null'
          description: Length. The longest over which `spacing` holds, at each end.
        steel:
          $ref: '#/components/schemas/SteelMasses'
        same_as:
          type: string
          description: An earlier mark, of another type, that is built alike.
        joint_spacing:
          type: number
          description: Length. Of its ties, through the joints on its members.
        lap_failures:
          type: array
          items:
            $ref: '#/components/schemas/Check'
          description: 'By type: why its bars cannot all be lapped at one level.'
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
          description: Along b, as in +3.
        y:
          type: string
          description: Along h, as in +2.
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
        guid:
          type: string
          description: As it was given.
        type:
          type:
          - string
          - 'null'
        mark:
          type:
          - string
          - 'null'
        verdict:
          type: string
          enum:
          - pass
          - fail
          - incomplete
          description: Without a mark it fails, or is incomplete if it was not tried.
        open:
          type: array
          items:
            $ref: '#/components/schemas/OpenItem'
        ratio:
          type:
          - number
          - 'null'
          description: Of axial load and bending.
        shear_ratio:
          type:
          - number
          - 'null'
        lu:
          type:
          - number
          - 'null'
          description: Length. The greater of its two.
        geometry:
          $ref: '#/components/schemas/MemberGeometry'
          description: Where the structure holds the member.
        storey:
          type:
          - string
          - 'null'
          description: Where its id is Storey/Line.
        line:
          type:
          - string
          - 'null'
        grid:
          type: string
          description: The grid lines that cross at its foot, as in B-3.
        bottom:
          type: array
          items:
            type: number
          description: Length. Its foot's x, y and z.
        top:
          type: array
          items:
            type: number
          description: Length. Its head's x, y and z.
        plan_angle:
          type: number
          description: Degrees from the building's x to the section's, anticlockwise.
        elevation:
          type: string
          description: 'By line: the name that equal lines share.'
        governing:
          type: string
          description: The load that gives `ratio`.
        checked:
          type: boolean
          description: False if a fault kept it from being designed or checked.
        local_axes:
          $ref: '#/components/schemas/LocalAxes'
          description: Where a program's table gave its forces.
        reason:
          type: string
          description: Why it has no mark, and what to do.
        failed:
          type: array
          items:
            type: string
          description: The names of the rules that stand in its way.
        failures:
          type: array
          items:
            $ref: '#/components/schemas/Check'
          description: Those checks, on the cage that came nearest.
        remedy:
          type: string
          description: 'The last part of `reason`: what to do.'
        larger_section:
          $ref: '#/components/schemas/DesignedSection'
          description: The least in which a cage serves it.
        joint:
          $ref: '#/components/schemas/JointResult'
          description: The joint at its top, with the cages that were chosen.
        etabs:
          $ref: '#/components/schemas/EtabsSteel'
          description: Where ETABS's design table has the member.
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
          description: '`continuous` where the bars below run on unbroken.'
        length:
          type: number
          description: Length. Of the lap; zero if there is none.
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
          description: Length.
        y:
          type: number
          description: Length.
        z:
          type: number
          description: Length.
      required:
      - x
      - y
      - z
    BarPlaces:
      type: object
      properties:
        x:
          type: number
          description: Length. In the member's section, from its centroid.
        y:
          type: number
          description: Length.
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
          description: Length. The lowest, in the building.
        spacing:
          type: number
          description: Length.
        count:
          type: integer
      required:
      - z
      - spacing
      - count
    ScheduledBar:
      type: object
      properties:
        mark:
          type: string
          description: Equal bars share one, in every member.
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
        size:
          type: string
        fy:
          type: number
          description: Stress. Of its steel.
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
        mass:
          type: number
          description: Of all `count`, in the steel's unit of `quantities`.
        bend_radius:
          type: number
          description: Length. Inside its bends.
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
          description: Runs of evenly spaced levels.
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
        concrete:
          type: string
          enum:
          - m3
          - yd3
        formwork:
          type: string
          enum:
          - m2
          - ft2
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
          description: Null for the members that have none.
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
        by_storey:
          type: array
          items:
            $ref: '#/components/schemas/StoreyQuantities'
          description: From the top down.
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
          description: The member's.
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
        labels:
          type: array
          items:
            type: string
        elevations:
          type: array
          items:
            type: string
        bars:
          type: array
          items:
            type: string
          description: Marks of the bar list.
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
          description: The bottom bars over b d.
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
        code:
          type: string
          description: The edition that was applied.
        verdict:
          type: string
          enum:
          - pass
          - fail
          - incomplete
          description: '`incomplete`: nothing fails, but `open` is not empty.'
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
          description: How the cages were chosen.
        ratio:
          type:
          - number
          - 'null'
          description: The greatest among the members that have a mark.
        max_ratio:
          type: number
          description: That every mark had to stay within.
        summary:
          $ref: '#/components/schemas/ScheduleSummary'
        excess:
          type: number
          description: The most, as a share, by which a type's or a line's steel may exceed the least.
        marks:
          type: array
          items:
            $ref: '#/components/schemas/ScheduledMark'
        members:
          type: array
          items:
            $ref: '#/components/schemas/ScheduledMember'
        steel:
          $ref: '#/components/schemas/SteelMasses'
        storeys:
          type: array
          items:
            type: string
          description: From the top down.
        lines:
          type: array
          items:
            type: string
          description: The column lines.
        splices:
          type: array
          items:
            $ref: '#/components/schemas/ScheduledSplice'
          description: 'By line: one at each member''s foot.'
        bars:
          type: array
          items:
            $ref: '#/components/schemas/ScheduledBar'
          description: 'By line: the bar list.'
        quantities:
          $ref: '#/components/schemas/Quantities'
          description: 'By line: of the members that have a mark.'
        changes:
          type: array
          items:
            $ref: '#/components/schemas/Change'
          description: 'With `previous`: each member whose mark differs.'
        retired:
          $ref: '#/components/schemas/RetiredNames'
          description: With `previous`, for the next revision.
        skipped:
          type: array
          items:
            $ref: '#/components/schemas/Skipped'
        beam_steel:
          $ref: '#/components/schemas/BeamSteelRatios'
          description: The most that the beams which give no bars may have at a column.
        table:
          $ref: '#/components/schemas/TableRead'
        model:
          type: object
          additionalProperties: true
          description: 'For /batch: the marks as types, and no loads.'
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
          description: The storey under it. Empty if the model names none.
        z:
          type: number
          description: Length. The top of the floor.
      required:
      - name
      - z
    LayoutGrid:
      type: object
      properties:
        name:
          type: string
          description: As on the drawings.
        start:
          $ref: '#/components/schemas/Point'
          description: One end of the line.
        end:
          $ref: '#/components/schemas/Point'
          description: Its other end.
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
          description: Length. Its top.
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
          description: Length. In plan.
        y:
          type: number
          description: Length. In plan.
        z:
          type: number
          description: Length. Upward.
      required:
      - x
      - y
      - z
    LayoutWall:
      type: object
      properties:
        start:
          $ref: '#/components/schemas/SpacePoint'
          description: One end.
        end:
          $ref: '#/components/schemas/SpacePoint'
          description: The other end.
        height:
          type: number
          description: Length. From its foot up.
        thickness:
          type: number
          description: Length. Across the wall.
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
          description: One end.
        end:
          $ref: '#/components/schemas/SpacePoint'
          description: The other end.
        b:
          type: number
          description: Length. The width of its web.
        h:
          type: number
          description: Length. Its whole depth.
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
          description: One end.
        end:
          $ref: '#/components/schemas/SpacePoint'
          description: The other end.
      required:
      - start
      - end
    LayoutSupport:
      type: object
      properties:
        at:
          $ref: '#/components/schemas/SpacePoint'
          description: Where it is.
        kind:
          type: string
          enum:
          - fixed
          - pinned
          description: Whether it takes moment.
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
          description: Null for a column that is skipped.
        bottom:
          $ref: '#/components/schemas/SpacePoint'
          description: The lower end of its axis.
        top:
          $ref: '#/components/schemas/SpacePoint'
          description: The upper end of its axis.
        plan_angle:
          type: number
          description: From the building's x to the section's x, anticlockwise.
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
          description: The ends that carry no moment.
        x:
          $ref: '#/components/schemas/FoundLength'
          description: For bending about x, which moves it along its y.
        y:
          $ref: '#/components/schemas/FoundLength'
          description: For bending about y, which moves it along its x.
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
        levels:
          type: array
          items:
            $ref: '#/components/schemas/LayoutLevel'
          description: From the top down.
        grids:
          type: array
          items:
            $ref: '#/components/schemas/LayoutGrid'
          description: The grid lines.
        slabs:
          type: array
          items:
            $ref: '#/components/schemas/LayoutSlab'
          description: The floors' slabs.
        walls:
          type: array
          items:
            $ref: '#/components/schemas/LayoutWall'
          description: The walls.
        beams:
          type: array
          items:
            $ref: '#/components/schemas/LayoutBeam'
          description: The beams.
        braces:
          type: array
          items:
            $ref: '#/components/schemas/LayoutLine'
          description: The diagonals.
        supports:
          type: array
          items:
            $ref: '#/components/schemas/LayoutSupport'
          description: Where the building stands on the ground.
        columns:
          type: array
          items:
            $ref: '#/components/schemas/LayoutColumn'
          description: The members that have ends.
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
        ok:
          type: boolean
          description: With P, unless the load is a critical one.
        ratio:
          type:
          - number
          - 'null'
          description: P over load.
        method:
          type: string
        kind:
          type: string
          enum:
          - critical
          - allowable
          - design
          description: A critical value is failure itself, and needs a factor of safety.
        applicable:
          type: boolean
        reason:
          type: string
          description: Why the formula does not apply.
        k:
          type: number
        slenderness:
          type:
          - number
          - 'null'
          description: k length / r.
        stress:
          type:
          - number
          - 'null'
          description: Stress.
        load:
          type:
          - number
          - 'null'
          description: Force. stress times area.
        nominal_stress:
          type: number
          description: Stress. Before phi or the factor of safety.
        nominal_load:
          type: number
          description: Force.
        allowable_load:
          type: number
          description: Force. By AISC's ASD.
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
        max_stress:
          type: number
          description: Stress. Compression is positive.
        min_stress:
          type: number
          description: Stress.
        average_stress:
          type: number
          description: Stress.
        compressed_depth:
          type: number
          description: Length. Square to the neutral axis.
        neutral_axis_angle:
          type: number
          description: Toward the most compressed side.
        inside_kern:
          type: boolean
        kern:
          type: array
          items:
            $ref: '#/components/schemas/Point'
          description: Its corners as ex and ey; 72 points for a circle.
        kern_radius:
          type: number
          description: Length. The least.
        area:
          type: number
          description: Area.
        centroid:
          $ref: '#/components/schemas/Point'
        Ix:
          type: number
          description: Inertia.
        Iy:
          type: number
          description: Inertia.
        Ixy:
          type: number
          description: Inertia.
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
        ok:
          type: boolean
        ratio:
          type: number
          description: Of bearing.
        method:
          type: string
        B:
          type: number
          description: Length. Along the flanges.
        N:
          type: number
          description: Length. Along the web.
        A1_required:
          type: number
          description: Area.
        bearing_capacity:
          type: number
          description: Force. Design strength for LRFD, allowable load for ASD.
        pressure:
          type: number
          description: Stress.
        m:
          type: number
          description: Length.
        n:
          type: number
          description: Length.
        n_prime:
          type: number
          description: Length.
        X:
          type:
          - number
          - 'null'
        lambda:
          type: number
        thickness:
          type: number
          description: Length. The least that will do.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
        not_checked:
          type: array
          items:
            $ref: '#/components/schemas/Omission'
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
        ok:
          type: boolean
          description: It qualifies as composite, and carries P if one is given.
        ratio:
          type: number
        method:
          type: string
        Pno:
          type: number
          description: Force.
        Pe:
          type: number
          description: Force. About the weaker axis.
        Pn:
          type: number
          description: Force.
        phi:
          type: number
        phiPn:
          type: number
          description: Force.
        Pn_over_omega:
          type: number
          description: Force.
        phiPnt:
          type: number
          description: Force. In tension, negative.
        As:
          type: number
          description: Area.
        Asr:
          type: number
          description: Area.
        Ac:
          type: number
          description: Area.
        Ec:
          type: number
          description: Stress.
        C:
          type: number
          description: C1 or C3, the concrete's share of stiffness.
        EI_eff:
          type: number
          description: Stiffness.
        wall:
          type: string
          enum:
          - compact
          - noncompact
          - slender
        Fmy:
          type: number
          description: Stress.
        Em:
          type: number
          description: Stress.
        rm:
          type: number
          description: Length.
        direct_bearing:
          type: number
          description: Force. Design strength over bearing_area.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
        not_checked:
          type: array
          items:
            $ref: '#/components/schemas/Omission'
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
          description: One for each row. An empty cell's field is left out.
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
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
        format:
          type: string
          description: What the file was found to be.
        route:
          type: string
          description: Where to post the request.
        request:
          type: object
          additionalProperties: true
          description: As a user could have typed it.
        not_imported:
          type: array
          items:
            $ref: '#/components/schemas/Omission'
          description: Whatever bears on the answer and was left out.
        open:
          type: array
          items:
            $ref: '#/components/schemas/OpenItem'
          description: Those of them that keep a verdict from `pass`.
        max_ratio:
          type: number
          description: 'The file''s utilization limit, if under 1: /schedule''s `candidates.max_ratio`.'
        units:
          $ref: '#/components/schemas/Units'
        title:
          type: string
        version:
          type: string
      required:
      - warnings
      - format
      - route
      - request
      - not_imported
      - open
      - units
      - version
  securitySchemes:
    key:
      type: http
      scheme: bearer
