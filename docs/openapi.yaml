openapi: 3.1.0
info:
  title: Feedline
  version: 1.2.0
  description: Microwave feeder parts, and the losses of a radio link built from them.
    A field's name carries its unit. Every error is `application/problem+json`.
paths:
  /api/v1/calculations/link/:
    post:
      operationId: calculate_link
      description: Picks the feeder, filter and circulator of a link, and returns
        its losses and bill of materials.
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LinkRequest'
            examples:
              Example:
                value:
                  frequency_ghz: 5.8
                  configuration: 7+1
                  length_a_m: 60
                  length_b_m: 45
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LinkAnswer'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is valid but has no answer.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/calculations/links/:
    post:
      operationId: calculate_links
      description: Designs many links against one revision of the catalog. A bad row
        gets its own errors.
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LinksRequest'
            examples:
              Example:
                value:
                  links:
                  - id: north
                    frequency_ghz: 5.8
                    configuration: 7+1
                    length_a_m: 60
                    length_b_m: 45
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LinksAnswer'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is valid but has no answer.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/calculations/branching/:
    post:
      operationId: calculate_branching
      description: The branching loss of a configuration, without choosing parts.
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BranchingRequest'
            examples:
              Example:
                value:
                  configuration: 7+1
                  method: signal_path
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BranchingAnswer'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is valid but has no answer.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/calculations/coax/:
    post:
      operationId: calculate_coax
      description: A coaxial cable's impedance, attenuation and cutoff from its geometry.
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CoaxRequest'
            examples:
              Example:
                value:
                  inner_conductor_diameter_mm: 18.6
                  outer_conductor_diameter_mm: 40
                  outer_conductor: corrugated
                  dielectric: air
                  frequency_ghz: 2
                  impedance_ohm: 50
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CoaxAnswer'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is valid but has no answer.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/calculations/diagram/:
    post:
      operationId: draw_diagram
      description: An SVG block diagram of both stations of a link, with one path
        highlighted.
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DiagramRequest'
            examples:
              Example:
                value:
                  frequency_ghz: 5.8
                  configuration: 7+1
                  length_a_m: 60
                  length_b_m: 45
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is valid but has no answer.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/calculations/feeder-loss/:
    post:
      operationId: calculate_feeder_loss
      description: The loss of one run of a named feeder.
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FeederLossRequest'
            examples:
              Example:
                value:
                  feeder: ep58
                  frequency_ghz: 5.8
                  length_m: 60
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FeederLossAnswer'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is valid but has no answer.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/calculations/isolation/:
    post:
      operationId: calculate_isolation
      description: A circulator as an isolator, and the leakage from transmitter to
        receiver in a duplexer.
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/IsolationRequest'
            examples:
              Example:
                value:
                  circulator: ditom-5400-5900
                  filter: wainwright-4900-6000
                  duplex_spacing_mhz: 300
                  antenna_vswr: 1.1
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IsolationAnswer'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is valid but has no answer.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/calculations/mismatch/:
    post:
      operationId: calculate_mismatch
      description: VSWR, return loss and reflection coefficient from any one of them,
        with the losses that follow.
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MismatchRequest'
            examples:
              Example:
                value:
                  vswr: 1.5
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MismatchAnswer'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is valid but has no answer.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/calculations/select/:
    post:
      operationId: select_parts
      description: Ranks the parts that suit a frequency.
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SelectRequest'
            examples:
              Example:
                value:
                  frequency_ghz: 5.8
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SelectAnswer'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is valid but has no answer.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/calculations/sweep/:
    post:
      operationId: calculate_sweep
      description: A design's loss from A to B against frequency, with its parts held
        fixed.
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SweepRequest'
            examples:
              Example:
                value:
                  start_ghz: 5.4
                  stop_ghz: 5.9
                  points: 11
                  length_a_m: 60
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SweepAnswer'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is valid but has no answer.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/calculations/waveguide/:
    post:
      operationId: calculate_waveguide
      description: A waveguide's cutoff from its size or its size from its cutoff,
        and its wave at a frequency.
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WaveguideSizeRequest'
            examples:
              Example:
                value:
                  shape: rectangular
                  a_mm: 100
                  frequency_ghz: 2
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WaveguideAnswer'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The request is valid but has no answer.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/accessories/:
    get:
      operationId: list_accessories
      description: The catalog's accessories.
      parameters:
      - in: query
        name: approved
        schema:
          type: boolean
        description: Only approved parts, or only the others.
      - in: query
        name: band_high_ghz_max
        schema:
          type: number
        description: The greatest band_high_ghz.
      - in: query
        name: band_high_ghz_min
        schema:
          type: number
        description: The least band_high_ghz.
      - in: query
        name: band_low_ghz_max
        schema:
          type: number
        description: The greatest band_low_ghz.
      - in: query
        name: band_low_ghz_min
        schema:
          type: number
        description: The least band_low_ghz.
      - in: query
        name: discontinued
        schema:
          type: boolean
        description: Only discontinued parts, or only current ones.
      - in: query
        name: estimated
        schema:
          type: boolean
        description: Only parts whose loss is estimated, or only the others.
      - in: query
        name: fits
        schema:
          type: string
        description: Only those that fit this feeder's slug.
      - in: query
        name: frequency_ghz
        schema:
          type: number
          minimum: 1.0e-06
          maximum: 1000
        description: Only parts that are suitable at this frequency.
      - in: query
        name: insertion_loss_db_max
        schema:
          type: number
        description: The greatest insertion_loss_db.
      - in: query
        name: insertion_loss_db_min
        schema:
          type: number
        description: The least insertion_loss_db.
      - in: query
        name: item_code
        schema:
          type: string
        description: The whole code, in any case.
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - adapter
          - arrestor
          - connector
          - coupler
          - dry_air
          - flex
          - grounding_kit
          - hanger
          - hoisting_grip
          - jumper
          - omt
          - switch
          - wall_entry
          - weatherproofing
          - window
        description: Only this kind.
      - in: query
        name: length_mm_max
        schema:
          type: number
        description: The greatest length_mm.
      - in: query
        name: length_mm_min
        schema:
          type: number
        description: The least length_mm.
      - in: query
        name: loss_db_per_sqrt_ghz_max
        schema:
          type: number
        description: The greatest loss_db_per_sqrt_ghz.
      - in: query
        name: loss_db_per_sqrt_ghz_min
        schema:
          type: number
        description: The least loss_db_per_sqrt_ghz.
      - in: query
        name: manufacturer
        schema:
          type: string
        description: The whole name, in any case.
      - in: query
        name: ordering
        schema:
          type: string
        description: Field names, separated by commas. A minus sign reverses one.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000000
      - name: page_size
        required: false
        in: query
        description: Results on a page, at most 500.
        schema:
          type: integer
          minimum: 1
          maximum: 500
      - in: query
        name: part_number
        schema:
          type: string
        description: The whole code, in any case.
      - in: query
        name: port
        schema:
          type: string
        description: Only parts that state this port, in any usual spelling.
      - in: query
        name: search
        schema:
          type: string
        description: Words in the part's text.
      - in: query
        name: standby_loss_db_max
        schema:
          type: number
        description: The greatest standby_loss_db.
      - in: query
        name: standby_loss_db_min
        schema:
          type: number
        description: The least standby_loss_db.
      - in: query
        name: waveguide_size
        schema:
          type: string
        description: Only this waveguide_size.
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - accessories
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAccessoryList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    post:
      operationId: create_accessory
      description: The catalog's accessories.
      tags:
      - accessories
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AccessoryRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          headers:
            Location:
              schema:
                type: string
              description: The path of the new entry.
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Accessory'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/accessories/{slug}/:
    get:
      operationId: get_accessory
      description: The catalog's accessories.
      parameters:
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - accessories
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Accessory'
          description: ''
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    put:
      operationId: update_accessory
      description: Needs every required field. An optional field that is left out
        keeps its value.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - accessories
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AccessoryRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Accessory'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    patch:
      operationId: patch_accessory
      description: Changes the fields that are given.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - accessories
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedAccessoryRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Accessory'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    delete:
      operationId: delete_accessory
      description: The history keeps the part, and `restore` brings it back.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - accessories
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/accessories/{slug}/history/:
    get:
      operationId: list_accessory_history
      description: Who changed what and when, newest first. A deleted part keeps its
        history.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000000
      - name: page_size
        required: false
        in: query
        description: Results on a page, at most 500.
        schema:
          type: integer
          minimum: 1
          maximum: 500
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - accessories
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChangeList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/accessories/{slug}/history/{change}/revert/:
    post:
      operationId: revert_accessory_change
      description: Undoes one change and keeps later ones. 409 if a later change set
        the same field.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: change
        schema:
          type: string
          pattern: ^[0-9]+$
        required: true
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - accessories
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/accessories/{slug}/restore/:
    post:
      operationId: restore_accessory
      description: |-
        Brings back a deleted part as it was, with its points, bands and measurement.

        If-Match takes the ETag that it had when it was deleted.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - accessories
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Accessory'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/cables/:
    get:
      operationId: list_cables
      description: The catalog's cables.
      parameters:
      - in: query
        name: approved
        schema:
          type: boolean
        description: Only approved parts, or only the others.
      - in: query
        name: clamp_spacing_m_max
        schema:
          type: number
        description: The greatest clamp_spacing_m.
      - in: query
        name: clamp_spacing_m_min
        schema:
          type: number
        description: The least clamp_spacing_m.
      - in: query
        name: dielectric
        schema:
          type: string
        description: Only this dielectric.
      - in: query
        name: discontinued
        schema:
          type: boolean
        description: Only discontinued parts, or only current ones.
      - in: query
        name: estimated
        schema:
          type: boolean
        description: Only parts whose loss is estimated, or only the others.
      - in: query
        name: frequency_ghz
        schema:
          type: number
          minimum: 1.0e-06
          maximum: 1000
        description: Only parts that are suitable at this frequency.
      - in: query
        name: impedance_ohm_max
        schema:
          type: number
        description: The greatest impedance_ohm.
      - in: query
        name: impedance_ohm_min
        schema:
          type: number
        description: The least impedance_ohm.
      - in: query
        name: inner_conductor
        schema:
          type: string
          enum:
          - corrugated_tube
          - smooth_tube
          - solid_wire
          - stranded_19
          - stranded_7
        description: Only this inner_conductor.
      - in: query
        name: inner_conductor_diameter_mm_max
        schema:
          type: number
        description: The greatest inner_conductor_diameter_mm.
      - in: query
        name: inner_conductor_diameter_mm_min
        schema:
          type: number
        description: The least inner_conductor_diameter_mm.
      - in: query
        name: item_code
        schema:
          type: string
        description: The whole code, in any case.
      - in: query
        name: jacket_diameter_mm_max
        schema:
          type: number
        description: The greatest jacket_diameter_mm.
      - in: query
        name: jacket_diameter_mm_min
        schema:
          type: number
        description: The least jacket_diameter_mm.
      - in: query
        name: manufacturer
        schema:
          type: string
        description: The whole name, in any case.
      - in: query
        name: max_frequency_ghz_max
        schema:
          type: number
        description: The greatest max_frequency_ghz.
      - in: query
        name: max_frequency_ghz_min
        schema:
          type: number
        description: The least max_frequency_ghz.
      - in: query
        name: min_bend_radius_mm_max
        schema:
          type: number
        description: The greatest min_bend_radius_mm.
      - in: query
        name: min_bend_radius_mm_min
        schema:
          type: number
        description: The least min_bend_radius_mm.
      - in: query
        name: ordering
        schema:
          type: string
        description: Field names, separated by commas. A minus sign reverses one.
      - in: query
        name: outer_conductor
        schema:
          type: string
          enum:
          - braided
          - corrugated
          - smooth
        description: Only this outer_conductor.
      - in: query
        name: outer_conductor_diameter_mm_max
        schema:
          type: number
        description: The greatest outer_conductor_diameter_mm.
      - in: query
        name: outer_conductor_diameter_mm_min
        schema:
          type: number
        description: The least outer_conductor_diameter_mm.
      - in: query
        name: outer_conductor_factor_max
        schema:
          type: number
        description: The greatest outer_conductor_factor.
      - in: query
        name: outer_conductor_factor_min
        schema:
          type: number
        description: The least outer_conductor_factor.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000000
      - name: page_size
        required: false
        in: query
        description: Results on a page, at most 500.
        schema:
          type: integer
          minimum: 1
          maximum: 500
      - in: query
        name: part_number
        schema:
          type: string
        description: The whole code, in any case.
      - in: query
        name: peak_power_kw_max
        schema:
          type: number
        description: The greatest peak_power_kw.
      - in: query
        name: peak_power_kw_min
        schema:
          type: number
        description: The least peak_power_kw.
      - in: query
        name: reference_temperature_c_max
        schema:
          type: number
        description: The greatest reference_temperature_c.
      - in: query
        name: reference_temperature_c_min
        schema:
          type: number
        description: The least reference_temperature_c.
      - in: query
        name: search
        schema:
          type: string
        description: Words in the part's text.
      - in: query
        name: size
        schema:
          type: string
        description: Only this size.
      - in: query
        name: velocity_factor_max
        schema:
          type: number
        description: The greatest velocity_factor.
      - in: query
        name: velocity_factor_min
        schema:
          type: number
        description: The least velocity_factor.
      - in: query
        name: weight_kg_per_m_max
        schema:
          type: number
        description: The greatest weight_kg_per_m.
      - in: query
        name: weight_kg_per_m_min
        schema:
          type: number
        description: The least weight_kg_per_m.
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - cables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCableList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    post:
      operationId: create_cable
      description: The catalog's cables.
      tags:
      - cables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CableRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          headers:
            Location:
              schema:
                type: string
              description: The path of the new entry.
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Cable'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/cables/{slug}/:
    get:
      operationId: get_cable
      description: The catalog's cables.
      parameters:
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - cables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Cable'
          description: ''
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    put:
      operationId: update_cable
      description: Needs every required field. An optional field that is left out
        keeps its value.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - cables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CableRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Cable'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    patch:
      operationId: patch_cable
      description: Changes the fields that are given.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - cables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCableRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Cable'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    delete:
      operationId: delete_cable
      description: The history keeps the part, and `restore` brings it back.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - cables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/cables/{slug}/history/:
    get:
      operationId: list_cable_history
      description: Who changed what and when, newest first. A deleted part keeps its
        history.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000000
      - name: page_size
        required: false
        in: query
        description: Results on a page, at most 500.
        schema:
          type: integer
          minimum: 1
          maximum: 500
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - cables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChangeList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/cables/{slug}/history/{change}/revert/:
    post:
      operationId: revert_cable_change
      description: Undoes one change and keeps later ones. 409 if a later change set
        the same field.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: change
        schema:
          type: string
          pattern: ^[0-9]+$
        required: true
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - cables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/cables/{slug}/restore/:
    post:
      operationId: restore_cable
      description: |-
        Brings back a deleted part as it was, with its points, bands and measurement.

        If-Match takes the ETag that it had when it was deleted.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - cables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Cable'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/cables/{slug}/touchstone/:
    get:
      operationId: get_cable_touchstone
      description: The file as it was uploaded.
      parameters:
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - cables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: The file's, for If-Match and If-None-Match.
            Content-Disposition:
              schema:
                type: string
              description: The file's name.
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    put:
      operationId: put_cable_touchstone
      description: A 2-port of a known length. Where it holds, it gives the attenuation.
        The stated points stay.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, of the file or of its part. If it is
          stale, the answer is 412.
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: With `*`, the answer is 412 if the part has a file.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - cables
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/LineTouchstoneFileRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: The part's, for If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Cable'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    delete:
      operationId: delete_cable_touchstone
      description: The datasheet figures apply again.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, of the file or of its part. If it is
          stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - cables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/channel-plans/:
    get:
      operationId: list_channel_plans
      description: The catalog's channel plans.
      parameters:
      - in: query
        name: channel_width_mhz_max
        schema:
          type: number
        description: The greatest channel_width_mhz.
      - in: query
        name: channel_width_mhz_min
        schema:
          type: number
        description: The least channel_width_mhz.
      - in: query
        name: channels_max
        schema:
          type: number
        description: The greatest channels.
      - in: query
        name: channels_min
        schema:
          type: number
        description: The least channels.
      - in: query
        name: duplex_spacing_mhz_max
        schema:
          type: number
        description: The greatest duplex_spacing_mhz.
      - in: query
        name: duplex_spacing_mhz_min
        schema:
          type: number
        description: The least duplex_spacing_mhz.
      - in: query
        name: first_channel_max
        schema:
          type: number
        description: The greatest first_channel.
      - in: query
        name: first_channel_min
        schema:
          type: number
        description: The least first_channel.
      - in: query
        name: first_lower_mhz_max
        schema:
          type: number
        description: The greatest first_lower_mhz.
      - in: query
        name: first_lower_mhz_min
        schema:
          type: number
        description: The least first_lower_mhz.
      - in: query
        name: frequency_ghz
        schema:
          type: number
          minimum: 1.0e-06
          maximum: 1000
        description: Only plans that have this frequency in their lower or upper half.
      - in: query
        name: ordering
        schema:
          type: string
        description: Field names, separated by commas. A minus sign reverses one.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000000
      - name: page_size
        required: false
        in: query
        description: Results on a page, at most 500.
        schema:
          type: integer
          minimum: 1
          maximum: 500
      - in: query
        name: search
        schema:
          type: string
        description: Words in the part's text.
      - in: query
        name: standard
        schema:
          type: string
        description: The whole name, in any case.
      - in: query
        name: step_mhz_max
        schema:
          type: number
        description: The greatest step_mhz.
      - in: query
        name: step_mhz_min
        schema:
          type: number
        description: The least step_mhz.
      - in: query
        name: waveguide_size
        schema:
          type: string
        description: Only this waveguide_size.
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - channel-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChannelPlanList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    post:
      operationId: create_channel_plan
      description: The catalog's channel plans.
      tags:
      - channel-plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChannelPlanRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          headers:
            Location:
              schema:
                type: string
              description: The path of the new entry.
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChannelPlan'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/channel-plans/{slug}/:
    get:
      operationId: get_channel_plan
      description: The catalog's channel plans.
      parameters:
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - channel-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChannelPlan'
          description: ''
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    put:
      operationId: update_channel_plan
      description: Needs every required field. An optional field that is left out
        keeps its value.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - channel-plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChannelPlanRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChannelPlan'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    patch:
      operationId: patch_channel_plan
      description: Changes the fields that are given.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - channel-plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedChannelPlanRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChannelPlan'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    delete:
      operationId: delete_channel_plan
      description: The history keeps the part, and `restore` brings it back.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - channel-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/channel-plans/{slug}/history/:
    get:
      operationId: list_channel_plan_history
      description: Who changed what and when, newest first. A deleted part keeps its
        history.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000000
      - name: page_size
        required: false
        in: query
        description: Results on a page, at most 500.
        schema:
          type: integer
          minimum: 1
          maximum: 500
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - channel-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChangeList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/channel-plans/{slug}/history/{change}/revert/:
    post:
      operationId: revert_channel_plan_change
      description: Undoes one change and keeps later ones. 409 if a later change set
        the same field.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: change
        schema:
          type: string
          pattern: ^[0-9]+$
        required: true
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - channel-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/channel-plans/{slug}/restore/:
    post:
      operationId: restore_channel_plan
      description: |-
        Brings back a deleted part as it was, with its points, bands and measurement.

        If-Match takes the ETag that it had when it was deleted.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - channel-plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChannelPlan'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/circulators/:
    get:
      operationId: list_circulators
      description: The catalog's circulators.
      parameters:
      - in: query
        name: approved
        schema:
          type: boolean
        description: Only approved parts, or only the others.
      - in: query
        name: average_power_w_max
        schema:
          type: number
        description: The greatest average_power_w.
      - in: query
        name: average_power_w_min
        schema:
          type: number
        description: The least average_power_w.
      - in: query
        name: band_high_ghz_max
        schema:
          type: number
        description: The greatest band_high_ghz.
      - in: query
        name: band_high_ghz_min
        schema:
          type: number
        description: The least band_high_ghz.
      - in: query
        name: band_low_ghz_max
        schema:
          type: number
        description: The greatest band_low_ghz.
      - in: query
        name: band_low_ghz_min
        schema:
          type: number
        description: The least band_low_ghz.
      - in: query
        name: discontinued
        schema:
          type: boolean
        description: Only discontinued parts, or only current ones.
      - in: query
        name: frequency_ghz
        schema:
          type: number
          minimum: 1.0e-06
          maximum: 1000
        description: Only parts that are suitable at this frequency.
      - in: query
        name: insertion_loss_db_max
        schema:
          type: number
        description: The greatest insertion_loss_db.
      - in: query
        name: insertion_loss_db_min
        schema:
          type: number
        description: The least insertion_loss_db.
      - in: query
        name: isolation_db_max
        schema:
          type: number
        description: The greatest isolation_db.
      - in: query
        name: isolation_db_min
        schema:
          type: number
        description: The least isolation_db.
      - in: query
        name: item_code
        schema:
          type: string
        description: The whole code, in any case.
      - in: query
        name: manufacturer
        schema:
          type: string
        description: The whole name, in any case.
      - in: query
        name: ordering
        schema:
          type: string
        description: Field names, separated by commas. A minus sign reverses one.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000000
      - name: page_size
        required: false
        in: query
        description: Results on a page, at most 500.
        schema:
          type: integer
          minimum: 1
          maximum: 500
      - in: query
        name: part_number
        schema:
          type: string
        description: The whole code, in any case.
      - in: query
        name: port
        schema:
          type: string
        description: Only parts that state this port, in any usual spelling.
      - in: query
        name: search
        schema:
          type: string
        description: Words in the part's text.
      - in: query
        name: vswr_max
        schema:
          type: number
        description: The greatest vswr.
      - in: query
        name: vswr_min
        schema:
          type: number
        description: The least vswr.
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - circulators
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCirculatorList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    post:
      operationId: create_circulator
      description: The catalog's circulators.
      tags:
      - circulators
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CirculatorRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          headers:
            Location:
              schema:
                type: string
              description: The path of the new entry.
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Circulator'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/circulators/{slug}/:
    get:
      operationId: get_circulator
      description: The catalog's circulators.
      parameters:
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - circulators
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Circulator'
          description: ''
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    put:
      operationId: update_circulator
      description: Needs every required field. An optional field that is left out
        keeps its value.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - circulators
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CirculatorRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Circulator'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    patch:
      operationId: patch_circulator
      description: Changes the fields that are given.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - circulators
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCirculatorRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Circulator'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    delete:
      operationId: delete_circulator
      description: The history keeps the part, and `restore` brings it back.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - circulators
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/circulators/{slug}/history/:
    get:
      operationId: list_circulator_history
      description: Who changed what and when, newest first. A deleted part keeps its
        history.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000000
      - name: page_size
        required: false
        in: query
        description: Results on a page, at most 500.
        schema:
          type: integer
          minimum: 1
          maximum: 500
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - circulators
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChangeList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/circulators/{slug}/history/{change}/revert/:
    post:
      operationId: revert_circulator_change
      description: Undoes one change and keeps later ones. 409 if a later change set
        the same field.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: change
        schema:
          type: string
          pattern: ^[0-9]+$
        required: true
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - circulators
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/circulators/{slug}/restore/:
    post:
      operationId: restore_circulator
      description: |-
        Brings back a deleted part as it was, with its points, bands and measurement.

        If-Match takes the ETag that it had when it was deleted.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - circulators
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Circulator'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/circulators/{slug}/touchstone/:
    get:
      operationId: get_circulator_touchstone
      description: The file as it was uploaded.
      parameters:
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - circulators
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: The file's, for If-Match and If-None-Match.
            Content-Disposition:
              schema:
                type: string
              description: The file's name.
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    put:
      operationId: put_circulator_touchstone
      description: A filter takes a 2-port. A circulator takes a 3-port, or a 2-port
        measured as an isolator.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, of the file or of its part. If it is
          stale, the answer is 412.
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: With `*`, the answer is 412 if the part has a file.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - circulators
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/TouchstoneFileRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: The part's, for If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Circulator'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    delete:
      operationId: delete_circulator_touchstone
      description: The datasheet figures apply again.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, of the file or of its part. If it is
          stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - circulators
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/dielectrics/:
    get:
      operationId: list_dielectrics
      description: The catalog's dielectrics.
      parameters:
      - in: query
        name: loss_tangent_max
        schema:
          type: number
        description: The greatest loss_tangent.
      - in: query
        name: loss_tangent_min
        schema:
          type: number
        description: The least loss_tangent.
      - in: query
        name: ordering
        schema:
          type: string
        description: Field names, separated by commas. A minus sign reverses one.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000000
      - name: page_size
        required: false
        in: query
        description: Results on a page, at most 500.
        schema:
          type: integer
          minimum: 1
          maximum: 500
      - in: query
        name: permittivity_max
        schema:
          type: number
        description: The greatest permittivity.
      - in: query
        name: permittivity_min
        schema:
          type: number
        description: The least permittivity.
      - in: query
        name: search
        schema:
          type: string
        description: Words in the part's text.
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - dielectrics
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDielectricList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    post:
      operationId: create_dielectric
      description: The catalog's dielectrics.
      tags:
      - dielectrics
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DielectricRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          headers:
            Location:
              schema:
                type: string
              description: The path of the new entry.
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dielectric'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/dielectrics/{slug}/:
    get:
      operationId: get_dielectric
      description: The catalog's dielectrics.
      parameters:
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - dielectrics
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dielectric'
          description: ''
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    put:
      operationId: update_dielectric
      description: Needs every required field. An optional field that is left out
        keeps its value.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - dielectrics
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DielectricRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dielectric'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    patch:
      operationId: patch_dielectric
      description: Changes the fields that are given.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - dielectrics
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedDielectricRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dielectric'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    delete:
      operationId: delete_dielectric
      description: The history keeps the part, and `restore` brings it back.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - dielectrics
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/dielectrics/{slug}/history/:
    get:
      operationId: list_dielectric_history
      description: Who changed what and when, newest first. A deleted part keeps its
        history.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000000
      - name: page_size
        required: false
        in: query
        description: Results on a page, at most 500.
        schema:
          type: integer
          minimum: 1
          maximum: 500
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - dielectrics
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChangeList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/dielectrics/{slug}/history/{change}/revert/:
    post:
      operationId: revert_dielectric_change
      description: Undoes one change and keeps later ones. 409 if a later change set
        the same field.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: change
        schema:
          type: string
          pattern: ^[0-9]+$
        required: true
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - dielectrics
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/dielectrics/{slug}/restore/:
    post:
      operationId: restore_dielectric
      description: |-
        Brings back a deleted part as it was, with its points, bands and measurement.

        If-Match takes the ETag that it had when it was deleted.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - dielectrics
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dielectric'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/exports/{kind}/:
    get:
      operationId: export_parts
      description: A file that imports back unchanged. A family takes every filter
        of its list.
      parameters:
      - in: query
        name: antenna_vswr_max
        schema:
          type: number
        description: The greatest antenna_vswr.
      - in: query
        name: antenna_vswr_min
        schema:
          type: number
        description: The least antenna_vswr.
      - in: query
        name: approved
        schema:
          type: boolean
        description: Only approved parts, or only the others.
      - in: query
        name: arrestor_loss_db_max
        schema:
          type: number
        description: The greatest arrestor_loss_db.
      - in: query
        name: arrestor_loss_db_min
        schema:
          type: number
        description: The least arrestor_loss_db.
      - in: query
        name: average_power_w_max
        schema:
          type: number
        description: The greatest average_power_w.
      - in: query
        name: average_power_w_min
        schema:
          type: number
        description: The least average_power_w.
      - in: query
        name: band_high_ghz_max
        schema:
          type: number
        description: The greatest band_high_ghz.
      - in: query
        name: band_high_ghz_min
        schema:
          type: number
        description: The least band_high_ghz.
      - in: query
        name: band_low_ghz_max
        schema:
          type: number
        description: The greatest band_low_ghz.
      - in: query
        name: band_low_ghz_min
        schema:
          type: number
        description: The least band_low_ghz.
      - in: query
        name: channel_width_mhz_max
        schema:
          type: number
        description: The greatest channel_width_mhz.
      - in: query
        name: channel_width_mhz_min
        schema:
          type: number
        description: The least channel_width_mhz.
      - in: query
        name: channels_max
        schema:
          type: number
        description: The greatest channels.
      - in: query
        name: channels_min
        schema:
          type: number
        description: The least channels.
      - in: query
        name: clamp_spacing_m_max
        schema:
          type: number
        description: The greatest clamp_spacing_m.
      - in: query
        name: clamp_spacing_m_min
        schema:
          type: number
        description: The least clamp_spacing_m.
      - in: query
        name: cutoff_ghz_max
        schema:
          type: number
        description: The greatest cutoff_ghz.
      - in: query
        name: cutoff_ghz_min
        schema:
          type: number
        description: The least cutoff_ghz.
      - in: query
        name: dielectric
        schema:
          type: string
        description: Only this dielectric.
      - in: query
        name: discontinued
        schema:
          type: boolean
        description: Only discontinued parts, or only current ones.
      - in: query
        name: duplex_spacing_mhz_max
        schema:
          type: number
        description: The greatest duplex_spacing_mhz.
      - in: query
        name: duplex_spacing_mhz_min
        schema:
          type: number
        description: The least duplex_spacing_mhz.
      - in: query
        name: estimated
        schema:
          type: boolean
        description: Only parts whose loss is estimated, or only the others.
      - in: query
        name: file_format
        schema:
          type: string
          enum:
          - csv
          - json
          - xlsx
          default: csv
      - in: query
        name: first_channel_max
        schema:
          type: number
        description: The greatest first_channel.
      - in: query
        name: first_channel_min
        schema:
          type: number
        description: The least first_channel.
      - in: query
        name: first_lower_mhz_max
        schema:
          type: number
        description: The greatest first_lower_mhz.
      - in: query
        name: first_lower_mhz_min
        schema:
          type: number
        description: The least first_lower_mhz.
      - in: query
        name: fits
        schema:
          type: string
        description: Only those that fit this feeder's slug.
      - in: query
        name: frequency_ghz
        schema:
          type: number
          minimum: 1.0e-06
          maximum: 1000
        description: Only parts that are suitable at this frequency.
      - in: query
        name: grounding_every_m_max
        schema:
          type: number
        description: The greatest grounding_every_m.
      - in: query
        name: grounding_every_m_min
        schema:
          type: number
        description: The least grounding_every_m.
      - in: query
        name: grounding_from_m_max
        schema:
          type: number
        description: The greatest grounding_from_m.
      - in: query
        name: grounding_from_m_min
        schema:
          type: number
        description: The least grounding_from_m.
      - in: query
        name: grounding_kits_max
        schema:
          type: number
        description: The greatest grounding_kits.
      - in: query
        name: grounding_kits_min
        schema:
          type: number
        description: The least grounding_kits.
      - in: query
        name: hanger_every_m_max
        schema:
          type: number
        description: The greatest hanger_every_m.
      - in: query
        name: hanger_every_m_min
        schema:
          type: number
        description: The least hanger_every_m.
      - in: query
        name: hangers_from_m_max
        schema:
          type: number
        description: The greatest hangers_from_m.
      - in: query
        name: hangers_from_m_min
        schema:
          type: number
        description: The least hangers_from_m.
      - in: query
        name: height_mm_max
        schema:
          type: number
        description: The greatest height_mm.
      - in: query
        name: height_mm_min
        schema:
          type: number
        description: The least height_mm.
      - in: query
        name: hoisting_grip_every_m_max
        schema:
          type: number
        description: The greatest hoisting_grip_every_m.
      - in: query
        name: hoisting_grip_every_m_min
        schema:
          type: number
        description: The least hoisting_grip_every_m.
      - in: query
        name: hoisting_grip_from_m_max
        schema:
          type: number
        description: The greatest hoisting_grip_from_m.
      - in: query
        name: hoisting_grip_from_m_min
        schema:
          type: number
        description: The least hoisting_grip_from_m.
      - in: query
        name: if_frequency_mhz_max
        schema:
          type: number
        description: The greatest if_frequency_mhz.
      - in: query
        name: if_frequency_mhz_min
        schema:
          type: number
        description: The least if_frequency_mhz.
      - in: query
        name: impedance_ohm_max
        schema:
          type: number
        description: The greatest impedance_ohm.
      - in: query
        name: impedance_ohm_min
        schema:
          type: number
        description: The least impedance_ohm.
      - in: query
        name: inner_conductor
        schema:
          type: string
          enum:
          - corrugated_tube
          - smooth_tube
          - solid_wire
          - stranded_19
          - stranded_7
        description: Only this inner_conductor.
      - in: query
        name: inner_conductor_diameter_mm_max
        schema:
          type: number
        description: The greatest inner_conductor_diameter_mm.
      - in: query
        name: inner_conductor_diameter_mm_min
        schema:
          type: number
        description: The least inner_conductor_diameter_mm.
      - in: query
        name: insertion_loss_db_max
        schema:
          type: number
        description: The greatest insertion_loss_db.
      - in: query
        name: insertion_loss_db_min
        schema:
          type: number
        description: The least insertion_loss_db.
      - in: query
        name: isolation_db_max
        schema:
          type: number
        description: The greatest isolation_db.
      - in: query
        name: isolation_db_min
        schema:
          type: number
        description: The least isolation_db.
      - in: query
        name: item_code
        schema:
          type: string
        description: The whole code, in any case.
      - in: query
        name: jacket_diameter_mm_max
        schema:
          type: number
        description: The greatest jacket_diameter_mm.
      - in: query
        name: jacket_diameter_mm_min
        schema:
          type: number
        description: The least jacket_diameter_mm.
      - in: query
        name: jumper_from_size_mm_max
        schema:
          type: number
        description: The greatest jumper_from_size_mm.
      - in: query
        name: jumper_from_size_mm_min
        schema:
          type: number
        description: The least jumper_from_size_mm.
      - in: query
        name: jumper_length_m_max
        schema:
          type: number
        description: The greatest jumper_length_m.
      - in: query
        name: jumper_length_m_min
        schema:
          type: number
        description: The least jumper_length_m.
      - in: path
        name: kind
        schema:
          type: string
          enum:
          - accessories
          - attenuation
          - cables
          - channel-plans
          - circulators
          - dielectrics
          - filters
          - power
          - practices
          - touchstone
          - waveguides
        required: true
      - in: query
        name: length_mm_max
        schema:
          type: number
        description: The greatest length_mm.
      - in: query
        name: length_mm_min
        schema:
          type: number
        description: The least length_mm.
      - in: query
        name: loss_db_per_sqrt_ghz_max
        schema:
          type: number
        description: The greatest loss_db_per_sqrt_ghz.
      - in: query
        name: loss_db_per_sqrt_ghz_min
        schema:
          type: number
        description: The least loss_db_per_sqrt_ghz.
      - in: query
        name: loss_tangent_max
        schema:
          type: number
        description: The greatest loss_tangent.
      - in: query
        name: loss_tangent_min
        schema:
          type: number
        description: The least loss_tangent.
      - in: query
        name: manufacturer
        schema:
          type: string
        description: The whole name, in any case.
      - in: query
        name: max_frequency_ghz_max
        schema:
          type: number
        description: The greatest max_frequency_ghz.
      - in: query
        name: max_frequency_ghz_min
        schema:
          type: number
        description: The least max_frequency_ghz.
      - in: query
        name: max_if_loss_db_max
        schema:
          type: number
        description: The greatest max_if_loss_db.
      - in: query
        name: max_if_loss_db_min
        schema:
          type: number
        description: The least max_if_loss_db.
      - in: query
        name: method
        schema:
          type: string
          enum:
          - signal_path
          - textbook
        description: Only this method.
      - in: query
        name: min_bend_radius_mm_max
        schema:
          type: number
        description: The greatest min_bend_radius_mm.
      - in: query
        name: min_bend_radius_mm_min
        schema:
          type: number
        description: The least min_bend_radius_mm.
      - in: query
        name: min_fade_margin_db_max
        schema:
          type: number
        description: The greatest min_fade_margin_db.
      - in: query
        name: min_fade_margin_db_min
        schema:
          type: number
        description: The least min_fade_margin_db.
      - in: query
        name: min_isolation_db_max
        schema:
          type: number
        description: The greatest min_isolation_db.
      - in: query
        name: min_isolation_db_min
        schema:
          type: number
        description: The least min_isolation_db.
      - in: query
        name: min_rejection_db_max
        schema:
          type: number
        description: The greatest min_rejection_db.
      - in: query
        name: min_rejection_db_min
        schema:
          type: number
        description: The least min_rejection_db.
      - in: query
        name: min_return_loss_db_max
        schema:
          type: number
        description: The greatest min_return_loss_db.
      - in: query
        name: min_return_loss_db_min
        schema:
          type: number
        description: The least min_return_loss_db.
      - in: query
        name: ordering
        schema:
          type: string
        description: Field names, separated by commas. A minus sign reverses one.
      - in: query
        name: outer_conductor
        schema:
          type: string
          enum:
          - braided
          - corrugated
          - smooth
        description: Only this outer_conductor.
      - in: query
        name: outer_conductor_diameter_mm_max
        schema:
          type: number
        description: The greatest outer_conductor_diameter_mm.
      - in: query
        name: outer_conductor_diameter_mm_min
        schema:
          type: number
        description: The least outer_conductor_diameter_mm.
      - in: query
        name: outer_conductor_factor_max
        schema:
          type: number
        description: The greatest outer_conductor_factor.
      - in: query
        name: outer_conductor_factor_min
        schema:
          type: number
        description: The least outer_conductor_factor.
      - in: query
        name: part_number
        schema:
          type: string
        description: The whole code, in any case.
      - in: query
        name: passband_mhz_max
        schema:
          type: number
        description: The greatest passband_mhz.
      - in: query
        name: passband_mhz_min
        schema:
          type: number
        description: The least passband_mhz.
      - in: query
        name: peak_power_kw_max
        schema:
          type: number
        description: The greatest peak_power_kw.
      - in: query
        name: peak_power_kw_min
        schema:
          type: number
        description: The least peak_power_kw.
      - in: query
        name: permittivity_max
        schema:
          type: number
        description: The greatest permittivity.
      - in: query
        name: permittivity_min
        schema:
          type: number
        description: The least permittivity.
      - in: query
        name: port
        schema:
          type: string
        description: Only parts that state this port, in any usual spelling.
      - in: query
        name: prefer
        schema:
          type: string
          enum:
          - lowest_loss
          - practical
          - smallest
        description: Only this prefer.
      - in: query
        name: rain_rate_mm_per_h_max
        schema:
          type: number
        description: The greatest rain_rate_mm_per_h.
      - in: query
        name: rain_rate_mm_per_h_min
        schema:
          type: number
        description: The least rain_rate_mm_per_h.
      - in: query
        name: receiver_overload_dbm_max
        schema:
          type: number
        description: The greatest receiver_overload_dbm.
      - in: query
        name: receiver_overload_dbm_min
        schema:
          type: number
        description: The least receiver_overload_dbm.
      - in: query
        name: reference_temperature_c_max
        schema:
          type: number
        description: The greatest reference_temperature_c.
      - in: query
        name: reference_temperature_c_min
        schema:
          type: number
        description: The least reference_temperature_c.
      - in: query
        name: rejection_center_ghz_max
        schema:
          type: number
        description: The greatest rejection_center_ghz.
      - in: query
        name: rejection_center_ghz_min
        schema:
          type: number
        description: The least rejection_center_ghz.
      - in: query
        name: rejection_db_max
        schema:
          type: number
        description: The greatest rejection_db.
      - in: query
        name: rejection_db_min
        schema:
          type: number
        description: The least rejection_db.
      - in: query
        name: rejection_offset_mhz_max
        schema:
          type: number
        description: The greatest rejection_offset_mhz.
      - in: query
        name: rejection_offset_mhz_min
        schema:
          type: number
        description: The least rejection_offset_mhz.
      - in: query
        name: return_loss_db_max
        schema:
          type: number
        description: The greatest return_loss_db.
      - in: query
        name: return_loss_db_min
        schema:
          type: number
        description: The least return_loss_db.
      - in: query
        name: search
        schema:
          type: string
        description: Words in the part's text.
      - in: query
        name: sections_max
        schema:
          type: number
        description: The greatest sections.
      - in: query
        name: sections_min
        schema:
          type: number
        description: The least sections.
      - in: query
        name: shape
        schema:
          type: string
          enum:
          - elliptical
          - rectangular
        description: Only this shape.
      - in: query
        name: size
        schema:
          type: string
        description: Only this size.
      - in: query
        name: spare_from_m_max
        schema:
          type: number
        description: The greatest spare_from_m.
      - in: query
        name: spare_from_m_min
        schema:
          type: number
        description: The least spare_from_m.
      - in: query
        name: spare_percent_max
        schema:
          type: number
        description: The greatest spare_percent.
      - in: query
        name: spare_percent_min
        schema:
          type: number
        description: The least spare_percent.
      - in: query
        name: standard
        schema:
          type: string
        description: The whole name, in any case.
      - in: query
        name: standby_loss_db_max
        schema:
          type: number
        description: The greatest standby_loss_db.
      - in: query
        name: standby_loss_db_min
        schema:
          type: number
        description: The least standby_loss_db.
      - in: query
        name: step_mhz_max
        schema:
          type: number
        description: The greatest step_mhz.
      - in: query
        name: step_mhz_min
        schema:
          type: number
        description: The least step_mhz.
      - in: query
        name: temperature_c_max
        schema:
          type: number
        description: The greatest temperature_c.
      - in: query
        name: temperature_c_min
        schema:
          type: number
        description: The least temperature_c.
      - in: query
        name: velocity_factor_max
        schema:
          type: number
        description: The greatest velocity_factor.
      - in: query
        name: velocity_factor_min
        schema:
          type: number
        description: The least velocity_factor.
      - in: query
        name: vswr_max
        schema:
          type: number
        description: The greatest vswr.
      - in: query
        name: vswr_min
        schema:
          type: number
        description: The least vswr.
      - in: query
        name: water_vapour_g_per_m3_max
        schema:
          type: number
        description: The greatest water_vapour_g_per_m3.
      - in: query
        name: water_vapour_g_per_m3_min
        schema:
          type: number
        description: The least water_vapour_g_per_m3.
      - in: query
        name: waveguide_size
        schema:
          type: string
        description: Only this waveguide_size.
      - in: query
        name: weight_kg_per_m_max
        schema:
          type: number
        description: The greatest weight_kg_per_m.
      - in: query
        name: weight_kg_per_m_min
        schema:
          type: number
        description: The least weight_kg_per_m.
      - in: query
        name: width_mm_max
        schema:
          type: number
        description: The greatest width_mm.
      - in: query
        name: width_mm_min
        schema:
          type: number
        description: The least width_mm.
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - exports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
            Content-Disposition:
              schema:
                type: string
              description: The file's name.
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/filters/:
    get:
      operationId: list_filters
      description: The catalog's filters.
      parameters:
      - in: query
        name: approved
        schema:
          type: boolean
        description: Only approved parts, or only the others.
      - in: query
        name: average_power_w_max
        schema:
          type: number
        description: The greatest average_power_w.
      - in: query
        name: average_power_w_min
        schema:
          type: number
        description: The least average_power_w.
      - in: query
        name: band_high_ghz_max
        schema:
          type: number
        description: The greatest band_high_ghz.
      - in: query
        name: band_high_ghz_min
        schema:
          type: number
        description: The least band_high_ghz.
      - in: query
        name: band_low_ghz_max
        schema:
          type: number
        description: The greatest band_low_ghz.
      - in: query
        name: band_low_ghz_min
        schema:
          type: number
        description: The least band_low_ghz.
      - in: query
        name: discontinued
        schema:
          type: boolean
        description: Only discontinued parts, or only current ones.
      - in: query
        name: frequency_ghz
        schema:
          type: number
          minimum: 1.0e-06
          maximum: 1000
        description: Only parts that are suitable at this frequency.
      - in: query
        name: insertion_loss_db_max
        schema:
          type: number
        description: The greatest insertion_loss_db.
      - in: query
        name: insertion_loss_db_min
        schema:
          type: number
        description: The least insertion_loss_db.
      - in: query
        name: item_code
        schema:
          type: string
        description: The whole code, in any case.
      - in: query
        name: manufacturer
        schema:
          type: string
        description: The whole name, in any case.
      - in: query
        name: ordering
        schema:
          type: string
        description: Field names, separated by commas. A minus sign reverses one.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000000
      - name: page_size
        required: false
        in: query
        description: Results on a page, at most 500.
        schema:
          type: integer
          minimum: 1
          maximum: 500
      - in: query
        name: part_number
        schema:
          type: string
        description: The whole code, in any case.
      - in: query
        name: passband_mhz_max
        schema:
          type: number
        description: The greatest passband_mhz.
      - in: query
        name: passband_mhz_min
        schema:
          type: number
        description: The least passband_mhz.
      - in: query
        name: port
        schema:
          type: string
        description: Only parts that state this port, in any usual spelling.
      - in: query
        name: rejection_center_ghz_max
        schema:
          type: number
        description: The greatest rejection_center_ghz.
      - in: query
        name: rejection_center_ghz_min
        schema:
          type: number
        description: The least rejection_center_ghz.
      - in: query
        name: rejection_db_max
        schema:
          type: number
        description: The greatest rejection_db.
      - in: query
        name: rejection_db_min
        schema:
          type: number
        description: The least rejection_db.
      - in: query
        name: rejection_offset_mhz_max
        schema:
          type: number
        description: The greatest rejection_offset_mhz.
      - in: query
        name: rejection_offset_mhz_min
        schema:
          type: number
        description: The least rejection_offset_mhz.
      - in: query
        name: return_loss_db_max
        schema:
          type: number
        description: The greatest return_loss_db.
      - in: query
        name: return_loss_db_min
        schema:
          type: number
        description: The least return_loss_db.
      - in: query
        name: search
        schema:
          type: string
        description: Words in the part's text.
      - in: query
        name: sections_max
        schema:
          type: number
        description: The greatest sections.
      - in: query
        name: sections_min
        schema:
          type: number
        description: The least sections.
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - filters
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFilterList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    post:
      operationId: create_filter
      description: The catalog's filters.
      tags:
      - filters
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FilterRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          headers:
            Location:
              schema:
                type: string
              description: The path of the new entry.
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Filter'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/filters/{slug}/:
    get:
      operationId: get_filter
      description: The catalog's filters.
      parameters:
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - filters
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Filter'
          description: ''
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    put:
      operationId: update_filter
      description: Needs every required field. An optional field that is left out
        keeps its value.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - filters
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FilterRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Filter'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    patch:
      operationId: patch_filter
      description: Changes the fields that are given.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - filters
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedFilterRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Filter'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    delete:
      operationId: delete_filter
      description: The history keeps the part, and `restore` brings it back.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - filters
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/filters/{slug}/history/:
    get:
      operationId: list_filter_history
      description: Who changed what and when, newest first. A deleted part keeps its
        history.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000000
      - name: page_size
        required: false
        in: query
        description: Results on a page, at most 500.
        schema:
          type: integer
          minimum: 1
          maximum: 500
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - filters
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChangeList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/filters/{slug}/history/{change}/revert/:
    post:
      operationId: revert_filter_change
      description: Undoes one change and keeps later ones. 409 if a later change set
        the same field.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: change
        schema:
          type: string
          pattern: ^[0-9]+$
        required: true
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - filters
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/filters/{slug}/restore/:
    post:
      operationId: restore_filter
      description: |-
        Brings back a deleted part as it was, with its points, bands and measurement.

        If-Match takes the ETag that it had when it was deleted.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - filters
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Filter'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/filters/{slug}/touchstone/:
    get:
      operationId: get_filter_touchstone
      description: The file as it was uploaded.
      parameters:
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - filters
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: The file's, for If-Match and If-None-Match.
            Content-Disposition:
              schema:
                type: string
              description: The file's name.
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    put:
      operationId: put_filter_touchstone
      description: A filter takes a 2-port. A circulator takes a 3-port, or a 2-port
        measured as an isolator.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, of the file or of its part. If it is
          stale, the answer is 412.
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: With `*`, the answer is 412 if the part has a file.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - filters
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/TouchstoneFileRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: The part's, for If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Filter'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    delete:
      operationId: delete_filter_touchstone
      description: The datasheet figures apply again.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, of the file or of its part. If it is
          stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - filters
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/imports/{kind}/:
    post:
      operationId: import_parts
      description: 'Creates or updates parts from a file: all of it or, with every
        cause listed, none.'
      parameters:
      - in: query
        name: dry_run
        schema:
          type: boolean
        description: As in the body. Either one is enough.
      - in: path
        name: kind
        schema:
          type: string
          enum:
          - accessories
          - attenuation
          - cables
          - channel-plans
          - circulators
          - dielectrics
          - filters
          - power
          - practices
          - touchstone
          - waveguides
        required: true
      tags:
      - imports
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportReport'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/materials/:
    get:
      operationId: get_materials
      description: The conductor factors and dielectric constants that `coax` uses.
      tags:
      - materials
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Materials'
          description: ''
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
      parameters:
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
  /api/v1/practices/:
    get:
      operationId: list_practices
      description: The catalog's practices.
      parameters:
      - in: query
        name: antenna_vswr_max
        schema:
          type: number
        description: The greatest antenna_vswr.
      - in: query
        name: antenna_vswr_min
        schema:
          type: number
        description: The least antenna_vswr.
      - in: query
        name: arrestor_loss_db_max
        schema:
          type: number
        description: The greatest arrestor_loss_db.
      - in: query
        name: arrestor_loss_db_min
        schema:
          type: number
        description: The least arrestor_loss_db.
      - in: query
        name: grounding_every_m_max
        schema:
          type: number
        description: The greatest grounding_every_m.
      - in: query
        name: grounding_every_m_min
        schema:
          type: number
        description: The least grounding_every_m.
      - in: query
        name: grounding_from_m_max
        schema:
          type: number
        description: The greatest grounding_from_m.
      - in: query
        name: grounding_from_m_min
        schema:
          type: number
        description: The least grounding_from_m.
      - in: query
        name: grounding_kits_max
        schema:
          type: number
        description: The greatest grounding_kits.
      - in: query
        name: grounding_kits_min
        schema:
          type: number
        description: The least grounding_kits.
      - in: query
        name: hanger_every_m_max
        schema:
          type: number
        description: The greatest hanger_every_m.
      - in: query
        name: hanger_every_m_min
        schema:
          type: number
        description: The least hanger_every_m.
      - in: query
        name: hangers_from_m_max
        schema:
          type: number
        description: The greatest hangers_from_m.
      - in: query
        name: hangers_from_m_min
        schema:
          type: number
        description: The least hangers_from_m.
      - in: query
        name: hoisting_grip_every_m_max
        schema:
          type: number
        description: The greatest hoisting_grip_every_m.
      - in: query
        name: hoisting_grip_every_m_min
        schema:
          type: number
        description: The least hoisting_grip_every_m.
      - in: query
        name: hoisting_grip_from_m_max
        schema:
          type: number
        description: The greatest hoisting_grip_from_m.
      - in: query
        name: hoisting_grip_from_m_min
        schema:
          type: number
        description: The least hoisting_grip_from_m.
      - in: query
        name: if_frequency_mhz_max
        schema:
          type: number
        description: The greatest if_frequency_mhz.
      - in: query
        name: if_frequency_mhz_min
        schema:
          type: number
        description: The least if_frequency_mhz.
      - in: query
        name: impedance_ohm_max
        schema:
          type: number
        description: The greatest impedance_ohm.
      - in: query
        name: impedance_ohm_min
        schema:
          type: number
        description: The least impedance_ohm.
      - in: query
        name: jumper_from_size_mm_max
        schema:
          type: number
        description: The greatest jumper_from_size_mm.
      - in: query
        name: jumper_from_size_mm_min
        schema:
          type: number
        description: The least jumper_from_size_mm.
      - in: query
        name: jumper_length_m_max
        schema:
          type: number
        description: The greatest jumper_length_m.
      - in: query
        name: jumper_length_m_min
        schema:
          type: number
        description: The least jumper_length_m.
      - in: query
        name: max_if_loss_db_max
        schema:
          type: number
        description: The greatest max_if_loss_db.
      - in: query
        name: max_if_loss_db_min
        schema:
          type: number
        description: The least max_if_loss_db.
      - in: query
        name: method
        schema:
          type: string
          enum:
          - signal_path
          - textbook
        description: Only this method.
      - in: query
        name: min_fade_margin_db_max
        schema:
          type: number
        description: The greatest min_fade_margin_db.
      - in: query
        name: min_fade_margin_db_min
        schema:
          type: number
        description: The least min_fade_margin_db.
      - in: query
        name: min_isolation_db_max
        schema:
          type: number
        description: The greatest min_isolation_db.
      - in: query
        name: min_isolation_db_min
        schema:
          type: number
        description: The least min_isolation_db.
      - in: query
        name: min_rejection_db_max
        schema:
          type: number
        description: The greatest min_rejection_db.
      - in: query
        name: min_rejection_db_min
        schema:
          type: number
        description: The least min_rejection_db.
      - in: query
        name: min_return_loss_db_max
        schema:
          type: number
        description: The greatest min_return_loss_db.
      - in: query
        name: min_return_loss_db_min
        schema:
          type: number
        description: The least min_return_loss_db.
      - in: query
        name: ordering
        schema:
          type: string
        description: Field names, separated by commas. A minus sign reverses one.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000000
      - name: page_size
        required: false
        in: query
        description: Results on a page, at most 500.
        schema:
          type: integer
          minimum: 1
          maximum: 500
      - in: query
        name: prefer
        schema:
          type: string
          enum:
          - lowest_loss
          - practical
          - smallest
        description: Only this prefer.
      - in: query
        name: rain_rate_mm_per_h_max
        schema:
          type: number
        description: The greatest rain_rate_mm_per_h.
      - in: query
        name: rain_rate_mm_per_h_min
        schema:
          type: number
        description: The least rain_rate_mm_per_h.
      - in: query
        name: receiver_overload_dbm_max
        schema:
          type: number
        description: The greatest receiver_overload_dbm.
      - in: query
        name: receiver_overload_dbm_min
        schema:
          type: number
        description: The least receiver_overload_dbm.
      - in: query
        name: search
        schema:
          type: string
        description: Words in the part's text.
      - in: query
        name: spare_from_m_max
        schema:
          type: number
        description: The greatest spare_from_m.
      - in: query
        name: spare_from_m_min
        schema:
          type: number
        description: The least spare_from_m.
      - in: query
        name: spare_percent_max
        schema:
          type: number
        description: The greatest spare_percent.
      - in: query
        name: spare_percent_min
        schema:
          type: number
        description: The least spare_percent.
      - in: query
        name: temperature_c_max
        schema:
          type: number
        description: The greatest temperature_c.
      - in: query
        name: temperature_c_min
        schema:
          type: number
        description: The least temperature_c.
      - in: query
        name: water_vapour_g_per_m3_max
        schema:
          type: number
        description: The greatest water_vapour_g_per_m3.
      - in: query
        name: water_vapour_g_per_m3_min
        schema:
          type: number
        description: The least water_vapour_g_per_m3.
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - practices
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPracticeList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    post:
      operationId: create_practice
      description: The catalog's practices.
      tags:
      - practices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PracticeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          headers:
            Location:
              schema:
                type: string
              description: The path of the new entry.
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Practice'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/practices/{slug}/:
    get:
      operationId: get_practice
      description: The catalog's practices.
      parameters:
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - practices
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Practice'
          description: ''
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    put:
      operationId: update_practice
      description: Needs every required field. An optional field that is left out
        keeps its value.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - practices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PracticeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Practice'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    patch:
      operationId: patch_practice
      description: Changes the fields that are given.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - practices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedPracticeRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Practice'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    delete:
      operationId: delete_practice
      description: The history keeps the part, and `restore` brings it back.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - practices
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/practices/{slug}/history/:
    get:
      operationId: list_practice_history
      description: Who changed what and when, newest first. A deleted part keeps its
        history.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000000
      - name: page_size
        required: false
        in: query
        description: Results on a page, at most 500.
        schema:
          type: integer
          minimum: 1
          maximum: 500
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - practices
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChangeList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/practices/{slug}/history/{change}/revert/:
    post:
      operationId: revert_practice_change
      description: Undoes one change and keeps later ones. 409 if a later change set
        the same field.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: change
        schema:
          type: string
          pattern: ^[0-9]+$
        required: true
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - practices
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/practices/{slug}/restore/:
    post:
      operationId: restore_practice
      description: |-
        Brings back a deleted part as it was, with its points, bands and measurement.

        If-Match takes the ETag that it had when it was deleted.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - practices
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Practice'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/waveguides/:
    get:
      operationId: list_waveguides
      description: The catalog's waveguides.
      parameters:
      - in: query
        name: approved
        schema:
          type: boolean
        description: Only approved parts, or only the others.
      - in: query
        name: band_high_ghz_max
        schema:
          type: number
        description: The greatest band_high_ghz.
      - in: query
        name: band_high_ghz_min
        schema:
          type: number
        description: The least band_high_ghz.
      - in: query
        name: band_low_ghz_max
        schema:
          type: number
        description: The greatest band_low_ghz.
      - in: query
        name: band_low_ghz_min
        schema:
          type: number
        description: The least band_low_ghz.
      - in: query
        name: clamp_spacing_m_max
        schema:
          type: number
        description: The greatest clamp_spacing_m.
      - in: query
        name: clamp_spacing_m_min
        schema:
          type: number
        description: The least clamp_spacing_m.
      - in: query
        name: cutoff_ghz_max
        schema:
          type: number
        description: The greatest cutoff_ghz.
      - in: query
        name: cutoff_ghz_min
        schema:
          type: number
        description: The least cutoff_ghz.
      - in: query
        name: discontinued
        schema:
          type: boolean
        description: Only discontinued parts, or only current ones.
      - in: query
        name: estimated
        schema:
          type: boolean
        description: Only parts whose loss is estimated, or only the others.
      - in: query
        name: frequency_ghz
        schema:
          type: number
          minimum: 1.0e-06
          maximum: 1000
        description: Only parts that are suitable at this frequency.
      - in: query
        name: height_mm_max
        schema:
          type: number
        description: The greatest height_mm.
      - in: query
        name: height_mm_min
        schema:
          type: number
        description: The least height_mm.
      - in: query
        name: item_code
        schema:
          type: string
        description: The whole code, in any case.
      - in: query
        name: jacket_diameter_mm_max
        schema:
          type: number
        description: The greatest jacket_diameter_mm.
      - in: query
        name: jacket_diameter_mm_min
        schema:
          type: number
        description: The least jacket_diameter_mm.
      - in: query
        name: manufacturer
        schema:
          type: string
        description: The whole name, in any case.
      - in: query
        name: min_bend_radius_mm_max
        schema:
          type: number
        description: The greatest min_bend_radius_mm.
      - in: query
        name: min_bend_radius_mm_min
        schema:
          type: number
        description: The least min_bend_radius_mm.
      - in: query
        name: ordering
        schema:
          type: string
        description: Field names, separated by commas. A minus sign reverses one.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000000
      - name: page_size
        required: false
        in: query
        description: Results on a page, at most 500.
        schema:
          type: integer
          minimum: 1
          maximum: 500
      - in: query
        name: part_number
        schema:
          type: string
        description: The whole code, in any case.
      - in: query
        name: peak_power_kw_max
        schema:
          type: number
        description: The greatest peak_power_kw.
      - in: query
        name: peak_power_kw_min
        schema:
          type: number
        description: The least peak_power_kw.
      - in: query
        name: reference_temperature_c_max
        schema:
          type: number
        description: The greatest reference_temperature_c.
      - in: query
        name: reference_temperature_c_min
        schema:
          type: number
        description: The least reference_temperature_c.
      - in: query
        name: return_loss_db_max
        schema:
          type: number
        description: The greatest return_loss_db.
      - in: query
        name: return_loss_db_min
        schema:
          type: number
        description: The least return_loss_db.
      - in: query
        name: search
        schema:
          type: string
        description: Words in the part's text.
      - in: query
        name: shape
        schema:
          type: string
          enum:
          - elliptical
          - rectangular
        description: Only this shape.
      - in: query
        name: velocity_factor_max
        schema:
          type: number
        description: The greatest velocity_factor.
      - in: query
        name: velocity_factor_min
        schema:
          type: number
        description: The least velocity_factor.
      - in: query
        name: vswr_max
        schema:
          type: number
        description: The greatest vswr.
      - in: query
        name: vswr_min
        schema:
          type: number
        description: The least vswr.
      - in: query
        name: weight_kg_per_m_max
        schema:
          type: number
        description: The greatest weight_kg_per_m.
      - in: query
        name: weight_kg_per_m_min
        schema:
          type: number
        description: The least weight_kg_per_m.
      - in: query
        name: width_mm_max
        schema:
          type: number
        description: The greatest width_mm.
      - in: query
        name: width_mm_min
        schema:
          type: number
        description: The least width_mm.
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - waveguides
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWaveguideList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    post:
      operationId: create_waveguide
      description: The catalog's waveguides.
      tags:
      - waveguides
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WaveguideRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          headers:
            Location:
              schema:
                type: string
              description: The path of the new entry.
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Waveguide'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/waveguides/{slug}/:
    get:
      operationId: get_waveguide
      description: The catalog's waveguides.
      parameters:
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - waveguides
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Waveguide'
          description: ''
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    put:
      operationId: update_waveguide
      description: Needs every required field. An optional field that is left out
        keeps its value.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - waveguides
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WaveguideRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Waveguide'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    patch:
      operationId: patch_waveguide
      description: Changes the fields that are given.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - waveguides
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedWaveguideRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Waveguide'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    delete:
      operationId: delete_waveguide
      description: The history keeps the part, and `restore` brings it back.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - waveguides
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/waveguides/{slug}/history/:
    get:
      operationId: list_waveguide_history
      description: Who changed what and when, newest first. A deleted part keeps its
        history.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
          minimum: 1
          maximum: 1000000000
      - name: page_size
        required: false
        in: query
        description: Results on a page, at most 500.
        schema:
          type: integer
          minimum: 1
          maximum: 500
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - waveguides
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChangeList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/waveguides/{slug}/history/{change}/revert/:
    post:
      operationId: revert_waveguide_change
      description: Undoes one change and keeps later ones. 409 if a later change set
        the same field.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: change
        schema:
          type: string
          pattern: ^[0-9]+$
        required: true
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - waveguides
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/waveguides/{slug}/restore/:
    post:
      operationId: restore_waveguide
      description: |-
        Brings back a deleted part as it was, with its points, bands and measurement.

        If-Match takes the ETag that it had when it was deleted.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read. If it is stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - waveguides
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: For If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Waveguide'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
  /api/v1/waveguides/{slug}/touchstone/:
    get:
      operationId: get_waveguide_touchstone
      description: The file as it was uploaded.
      parameters:
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: The ETag of an answer that you hold. If it is still current,
          the answer is 304.
      tags:
      - waveguides
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: The file's, for If-Match and If-None-Match.
            Content-Disposition:
              schema:
                type: string
              description: The file's name.
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '304':
          description: What you hold is current.
          headers:
            ETag:
              schema:
                type: string
              description: For If-None-Match.
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    put:
      operationId: put_waveguide_touchstone
      description: A 2-port of a known length. Where it holds, it gives the attenuation.
        The stated points stay.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, of the file or of its part. If it is
          stale, the answer is 412.
      - in: header
        name: If-None-Match
        schema:
          type: string
        description: With `*`, the answer is 412 if the part has a file.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - waveguides
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/LineTouchstoneFileRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          headers:
            ETag:
              schema:
                type: string
              description: The part's, for If-Match.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Waveguide'
          description: ''
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
    delete:
      operationId: delete_waveguide_touchstone
      description: The datasheet figures apply again.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you read, of the file or of its part. If it is
          stale, the answer is 412.
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[^/]+$
        required: true
      tags:
      - waveguides
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: The request is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: A valid token or session is needed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            WWW-Authenticate:
              schema:
                type: string
              description: Bearer.
        '403':
          description: The caller lacks the permission.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: There is no such part, change, file or page.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The catalog's present state does not allow it.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '412':
          description: The ETag in If-Match is stale, or If-None-Match matches.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The request is past a stated limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body has the wrong content type.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: Too many requests.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
        '503':
          description: The server is busy, or its database or disk fails.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          headers:
            Retry-After:
              schema:
                type: integer
              description: The seconds to wait.
components:
  schemas:
    Accessory:
      type: object
      description: One accessory of the catalog.
      properties:
        slug:
          type: string
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          description: Name.
          maxLength: 200
        manufacturer:
          type: string
          description: Manufacturer.
          maxLength: 100
        part_number:
          type: string
          description: Part number. The manufacturer's. It goes on the bill.
          maxLength: 100
        item_code:
          type: string
          description: Item code. Your team's own. It goes on the bill.
          maxLength: 100
        kind:
          enum:
          - connector
          - adapter
          - flex
          - window
          - switch
          - coupler
          - omt
          - jumper
          - arrestor
          - grounding_kit
          - hanger
          - hoisting_grip
          - wall_entry
          - weatherproofing
          - dry_air
          type: string
          x-spec-enum-id: 8710cafa33a3964b
          description: Kind.
        band_low_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band low (GHz). Empty where no band is stated.
        band_high_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band high (GHz).
        insertion_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Insertion loss (dB).
        standby_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Standby loss (dB). Of a coupler's or switch's second port.
        loss_db_per_sqrt_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Loss slope (dB/√GHz). Multiplied by √f and added to the insertion
            loss.
        estimated:
          type: boolean
          description: Estimated. The loss is an assumption, not a published figure.
        waveguide_size:
          type: string
          description: Waveguide size. Of its flanges, such as WR-137.
          maxLength: 20
        port_1:
          type: string
          description: Port 1. Such as N male or PDR70. A connector has only this
            one. On a coupler, switch or OMT it faces the radios.
          maxLength: 60
        port_2:
          type: string
          description: Port 2. The other end. Empty means the same as port 1, with
            the opposite gender.
          maxLength: 60
        length_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.1
          description: Length (mm). Of a flexible section or a jumper.
        fits:
          type: array
          items:
            type: string
            pattern: ^[a-z0-9][a-z0-9_-]*$
            maxLength: 100
          description: Fits. The slugs of the cables and waveguides that it is made
            for.
          maxItems: 200
        source:
          type: string
          description: Source. Where the figures came from. Shown with every loss.
          maxLength: 500
        datasheet_url:
          description: Datasheet URL.
          oneOf:
          - type: string
            format: uri
            maxLength: 500
            minLength: 1
          - type: string
            maxLength: 0
        notes:
          type: string
          description: Notes.
          maxLength: 10000
        discontinued:
          type: boolean
          description: Discontinued. Never picked unless named.
        approved:
          type: boolean
          description: Approved. By your team. A practice can allow approved parts
            only.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/EntryWarning'
          readOnly: true
      required:
      - slug
      - name
      - manufacturer
      - part_number
      - item_code
      - kind
      - band_low_ghz
      - band_high_ghz
      - insertion_loss_db
      - standby_loss_db
      - loss_db_per_sqrt_ghz
      - estimated
      - waveguide_size
      - port_1
      - port_2
      - length_mm
      - fits
      - source
      - datasheet_url
      - notes
      - discontinued
      - approved
      - warnings
    AccessoryRequest:
      type: object
      description: One accessory of the catalog.
      properties:
        slug:
          type: string
          minLength: 1
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          minLength: 1
          description: Name.
          maxLength: 200
        manufacturer:
          type:
          - string
          - 'null'
          maxLength: 100
          description: Manufacturer.
        part_number:
          type:
          - string
          - 'null'
          maxLength: 100
          description: Part number. The manufacturer's. It goes on the bill.
        item_code:
          type:
          - string
          - 'null'
          maxLength: 100
          description: Item code. Your team's own. It goes on the bill.
        kind:
          enum:
          - connector
          - adapter
          - flex
          - window
          - switch
          - coupler
          - omt
          - jumper
          - arrestor
          - grounding_kit
          - hanger
          - hoisting_grip
          - wall_entry
          - weatherproofing
          - dry_air
          type: string
          x-spec-enum-id: 8710cafa33a3964b
          description: Kind.
        band_low_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band low (GHz). Empty where no band is stated.
        band_high_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band high (GHz).
        insertion_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Insertion loss (dB).
        standby_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Standby loss (dB). Of a coupler's or switch's second port.
        loss_db_per_sqrt_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Loss slope (dB/√GHz). Multiplied by √f and added to the insertion
            loss.
        estimated:
          type:
          - boolean
          - 'null'
          description: Estimated. The loss is an assumption, not a published figure.
        waveguide_size:
          type:
          - string
          - 'null'
          maxLength: 20
          description: Waveguide size. Of its flanges, such as WR-137.
        port_1:
          type:
          - string
          - 'null'
          maxLength: 60
          description: Port 1. Such as N male or PDR70. A connector has only this
            one. On a coupler, switch or OMT it faces the radios.
        port_2:
          type:
          - string
          - 'null'
          maxLength: 60
          description: Port 2. The other end. Empty means the same as port 1, with
            the opposite gender.
        length_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.1
          description: Length (mm). Of a flexible section or a jumper.
        fits:
          type:
          - array
          - 'null'
          items:
            type: string
            minLength: 1
            pattern: ^[a-z0-9][a-z0-9_-]*$
            maxLength: 100
          maxItems: 200
          description: Fits. The slugs of the cables and waveguides that it is made
            for.
        source:
          type:
          - string
          - 'null'
          maxLength: 500
          description: Source. Where the figures came from. Shown with every loss.
        datasheet_url:
          oneOf:
          - type: string
            format: uri
            maxLength: 500
            minLength: 1
          - type: string
            maxLength: 0
          - type: 'null'
          description: Datasheet URL.
        notes:
          type:
          - string
          - 'null'
          maxLength: 10000
          description: Notes.
        discontinued:
          type:
          - boolean
          - 'null'
          description: Discontinued. Never picked unless named.
        approved:
          type:
          - boolean
          - 'null'
          description: Approved. By your team. A practice can allow approved parts
            only.
      required:
      - kind
      - name
      - slug
      additionalProperties: false
    AddedAccessoryRequest:
      type: object
      description: An accessory in each feeder of a site.
      properties:
        slug:
          type: string
          minLength: 1
          description: The accessory.
          maxLength: 100
        quantity:
          type:
          - integer
          - 'null'
          maximum: 1000
          minimum: 1
          default: 1
        site:
          oneOf:
          - $ref: '#/components/schemas/AddedAccessoryRequestSite'
          - type: 'null'
          default: both
      required:
      - slug
      additionalProperties: false
    AddedAccessoryRequestSite:
      enum:
      - a
      - b
      - both
      type: string
      x-spec-enum-id: 5e357553b8e0fb0c
    Alternative:
      type: object
      description: A part that would also do. Name it in the request's field `role`
        to use it.
      properties:
        role:
          $ref: '#/components/schemas/Role'
        slug:
          type: string
        name:
          type: string
        basis:
          $ref: '#/components/schemas/Basis'
        loss_db:
          type: number
          description: A feeder's loss at both sites together, or the loss of one
            pass.
        total_loss_db:
          type: number
          description: The link's total with this part in place of the chosen one.
      required:
      - role
      - slug
      - name
      - basis
      - loss_db
      - total_loss_db
    AttenuationPoint:
      type: object
      description: One attenuation point of the catalog.
      properties:
        frequency_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Frequency (GHz).
        attenuation_db_per_100m:
          type: number
          format: double
          maximum: 2000
          minimum: 0.0001
          description: Attenuation (dB/100 m).
      required:
      - frequency_ghz
      - attenuation_db_per_100m
    AttenuationPointRequest:
      type: object
      description: One attenuation point of the catalog.
      properties:
        frequency_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Frequency (GHz).
        attenuation_db_per_100m:
          type: number
          format: double
          maximum: 2000
          minimum: 0.0001
          description: Attenuation (dB/100 m).
      required:
      - attenuation_db_per_100m
      - frequency_ghz
      additionalProperties: false
    Basis:
      type: string
      enum:
      - measured
      - datasheet
      - interpolated
      - formula
      - estimate
    BatchLinkRequest:
      type: object
      description: A link in a batch.
      properties:
        frequency_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Frequency. From A to B. Or give a plan or frequency pairs.
        length_a_m:
          type: number
          format: double
          maximum: 10000
          minimum: 0
          description: Length at A. Of the feeder. 0 is a radio on its antenna.
        length_b_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Length at B. By default the same as at A.
        configuration:
          type:
          - string
          - 'null'
          pattern: ^[ (\[]*[0-9]+ *[+:] *[0-9]+[^0-9]*$
          maxLength: 40
          description: Configuration. N working and n protection radios, such as 1+0,
            7+1, 1+1 HSB, 1+1 HSB SD or 2+0 XPIC.
          default: 1+0
        protection:
          oneOf:
          - $ref: '#/components/schemas/BatchLinkRequestProtection'
          - type: 'null'
          description: Protection. By default each protection radio has its own channel.
            Hot standby shares one, and needs N+N.
        cross_polar:
          type:
          - boolean
          - 'null'
          description: Cross-polar. Deals the radios in turn to two polarisations.
        method:
          oneOf:
          - $ref: '#/components/schemas/BatchLinkRequestMethod'
          - type: 'null'
          description: Method. By default the signal path if channels or the station
            are described, and else the textbook's.
        band_filters:
          type:
          - boolean
          - 'null'
          description: Band filters. A band filter at each end of a chain of channels.
          default: true
        compensated:
          type:
          - boolean
          - 'null'
          description: Compensated. Site B has its channels in reverse order.
          default: true
        reflection_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Reflection loss. Off another channel's filter. By default 0.17.
        coupler:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Coupler. Joins a pair of radios. By default an equal one. A
            slug.
        switch:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Switch. The transmit switch of an indoor hot-standby pair.
            A slug.
        omt:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Orthomode transducer. Joins two polarisations at the antenna.
            A slug.
        feeder:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Feeder. A cable or waveguide to use instead of the best one.
            A slug.
        filter:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Filter. A channel filter to use instead of the best one. A
            slug.
        circulator:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Circulator. A circulator to use instead of the best one. A
            slug.
        feeder_kinds:
          type:
          - array
          - 'null'
          items:
            enum:
            - coax
            - elliptical
            - rectangular
            type: string
            x-spec-enum-id: 4eff22fb0a7adf3f
          maxItems: 3
          minItems: 1
          description: Feeder kinds. By default coaxial and elliptical.
        prefer:
          oneOf:
          - $ref: '#/components/schemas/BatchLinkRequestPrefer'
          - type: 'null'
          description: Prefer. Practical is waveguide above 3 GHz, or else the narrowest
            cable nearly as good as the best.
        strict:
          type:
          - boolean
          - 'null'
          description: Refuse estimates. Refuse instead of estimating a part's loss.
          default: false
        channel_bandwidth_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.001
          description: Channel bandwidth. Every part must cover the channel's edges,
            and its filter must pass this width.
        impedance_ohm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: Impedance. Of a cable. By default 50.
        feeder_manufacturer:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Feeder manufacturer. The whole name, in any case.
        max_feeder_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Maximum feeder loss. For both sites together.
        min_return_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum return loss. Of the feeder.
        min_isolation_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum isolation. Of the circulator.
        return_frequency_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Return frequency. From B to A.
        temperature_c:
          type:
          - number
          - 'null'
          format: double
          maximum: 150
          minimum: -60
          description: Temperature. Of the feeder. Without it no correction is made.
        antenna_vswr:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: Antenna VSWR. At both sites. Without it the antennas are matched.
        transmit_power_dbm:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: -200
          description: Transmit power. At each radio's port. The feeder must be rated
            for it.
        accessories:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/AddedAccessoryRequest'
          description: Accessories. Added to each feeder of a site.
        channel_plan:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Channel plan. Gives the frequencies and the channel bandwidth.
            A slug.
        channels:
          type:
          - array
          - 'null'
          items:
            type: integer
            maximum: 10000
            minimum: 1
          maxItems: 64
          minItems: 1
          description: Channels. In the order of site A's chain, such as 1, 3, 5,
            7. By default the first ones.
        high_site:
          oneOf:
          - $ref: '#/components/schemas/BatchLinkRequestHighSite'
          - type: 'null'
          description: High site. It sends in the plan's upper half. By default B.
        co_channel:
          type:
          - boolean
          - 'null'
          description: 'Co-channel. XPIC: each channel is used on both polarisations,
            so half as many are needed.'
        channel_spacing_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.001
          description: Channel spacing. Without a plan, the channels count upward
            from the frequency and the return frequency.
        filter_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Filter loss. A supplier's figure for one channel filter, in
            place of a catalog part.
        band_filter_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Band filter loss. A supplier's figure for one band filter,
            in place of a catalog part.
        circulator_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Circulator loss. A supplier's figure for one pass, in place
            of a catalog part.
        mounting_a:
          oneOf:
          - $ref: '#/components/schemas/BatchLinkRequestMountingA'
          - type: 'null'
          description: Mounting at A. By default indoor. Outdoor includes split-mount.
        mounting_b:
          oneOf:
          - $ref: '#/components/schemas/BatchLinkRequestMountingB'
          - type: 'null'
          description: Mounting at B. By default the same as at A.
        branching_loss_a_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Branching loss at A. The radio maker's figure for one way through
            the site. It replaces the modelled branching and OMT.
        branching_loss_b_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Branching loss at B. By default the same as at A.
        feeder_b:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Feeder at B. Another cable or waveguide for site B. A slug.
        diversity_length_a_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: 'Diversity length at A. Space diversity: the feeder of a second
            antenna.'
        diversity_length_b_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Diversity length at B. By default the same as at A.
        duplexer:
          oneOf:
          - $ref: '#/components/schemas/BatchLinkRequestDuplexer'
          - type: 'null'
          description: Duplexer. By default three-port. A four-port one adds a junction
            and a load on the receive side.
        transmit_isolators:
          type:
          - boolean
          - 'null'
          description: Transmit isolators. A circulator and a load after each indoor
            transmitter.
        terminations:
          type:
          - boolean
          - 'null'
          description: Terminations. Completes each run with its connectors, flexible
            twist, window, grounding, hangers and dry air.
        flange:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Flange. Of the radios and the antennas, such as PDR70 or CPR137G.
            It is the default for all four ports.
        distance_km:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Distance. Of the hop. Gives the received level.
        antenna_gain_a_dbi:
          type:
          - number
          - 'null'
          format: double
          maximum: 80
          minimum: -20
          description: Antenna gain at A. At the link's frequency.
        antenna_gain_b_dbi:
          type:
          - number
          - 'null'
          format: double
          maximum: 80
          minimum: -20
          description: Antenna gain at B. By default the same as at A.
        receiver_threshold_dbm:
          type:
          - number
          - 'null'
          format: double
          maximum: 0
          minimum: -200
          description: Receiver threshold. At the radio's port. Gives the fade margin.
        other_path_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Other path loss. Your own allowance, as for radomes.
        min_fade_margin_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum fade margin. Rules out feeders that miss it in either
            direction.
        name:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Link name. Goes on every hand-over.
        name_a:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Name of site A. Goes on every hand-over.
        name_b:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Name of site B. Goes on every hand-over.
        frequency_pairs:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/FrequencyPairRequest'
          description: Frequency pairs. The licence's own frequencies in MHz, in the
            order of site A's chain. They replace a channel plan.
        polarisation:
          oneOf:
          - $ref: '#/components/schemas/BatchLinkRequestPolarisation'
          - type: 'null'
          description: Polarisation. Of a link on one polarisation. Rain fades H more
            than V.
        one_way:
          type:
          - boolean
          - 'null'
          description: One way. A only transmits and B only receives, so there is
            no duplexer.
          default: false
        gases:
          type:
          - boolean
          - 'null'
          description: Gases. Counts absorption by oxygen and water vapour in the
            received level.
        water_vapour_g_per_m3:
          type:
          - number
          - 'null'
          format: double
          maximum: 50
          minimum: 0
          description: Water vapour. By default 7.5, at 15 °C and 1013.25 hPa.
        rain_rate_mm_per_h:
          type:
          - number
          - 'null'
          format: double
          maximum: 300
          minimum: 0
          description: Rain rate. Exceeded for 0.01% of the year. Gives the rain fade,
            which is compared with the fade margin.
        receiver_overload_dbm:
          type:
          - number
          - 'null'
          format: double
          maximum: 50
          minimum: -100
          description: Receiver overload. A level above this is warned of. By default
            −20 is assumed.
        practice:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Practice. A team's defaults and installation kit. An option
            that is given here overrides it. A slug.
        radio_port_a:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: 'Radio port at A. Where the run starts: on the radio, its branching
            or its coupler. Such as N female or PDR70.'
        radio_port_b:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Radio port at B. By default the same as at A.
        antenna_port_a:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Antenna port at A. Where the run ends. Giving any port turns
            the terminations on.
        antenna_port_b:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Antenna port at B. By default the same as at A.
        min_rejection_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum rejection. Of each filter.
        approved_only:
          type:
          - boolean
          - 'null'
          description: Approved parts only. Picks only parts that are marked approved.
        if_length_a_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: IF cable length at A. From the indoor unit to each outdoor
            radio. It is in the bill, and not in the loss.
        if_length_b_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: IF cable length at B. By default the same as at A.
        if_cable:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: IF cable. The cable between the indoor unit and an outdoor
            radio. A slug.
        if_frequency_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 6000
          minimum: 1
          description: IF frequency. Where the IF cable's loss is checked. By default
            350.
        max_if_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Maximum IF cable loss. More is warned of. By default 20.
        id:
          oneOf:
          - type: string
            maxLength: 200
          - type: integer
          - type: 'null'
          description: Yours, returned with the result.
      required:
      - length_a_m
      additionalProperties: false
    BatchLinkRequestDuplexer:
      enum:
      - three_port
      - four_port
      type: string
      x-spec-enum-id: a879adf1114f5c24
    BatchLinkRequestHighSite:
      enum:
      - a
      - b
      type: string
      x-spec-enum-id: eb831493614d681b
    BatchLinkRequestMethod:
      enum:
      - textbook
      - signal_path
      type: string
      x-spec-enum-id: 52e6d3ae6f2350ec
    BatchLinkRequestMountingA:
      enum:
      - indoor
      - outdoor
      type: string
      x-spec-enum-id: 5be285c8c2aafc15
    BatchLinkRequestMountingB:
      enum:
      - indoor
      - outdoor
      type: string
      x-spec-enum-id: 5be285c8c2aafc15
    BatchLinkRequestPolarisation:
      enum:
      - V
      - H
      type: string
      x-spec-enum-id: d99e1ed50cb20390
    BatchLinkRequestPrefer:
      enum:
      - lowest_loss
      - smallest
      - practical
      type: string
      x-spec-enum-id: a15e6c5966ce26d8
    BatchLinkRequestProtection:
      enum:
      - twin_path
      - hot_standby
      type: string
      x-spec-enum-id: 09f2aca977014f59
    BillLine:
      type: object
      description: Something to buy.
      properties:
        role:
          type: string
          description: feeder, filter, band_filter, circulator, load, switch, coupler,
            omt or accessory. With terminations also connector, flex, window, adapter,
            grounding_kit, hanger and dry_air. With a practice also jumper, arrestor,
            hoisting_grip, wall_entry and weatherproofing. With an IF length, if_cable.
        part:
          type:
          - string
          - 'null'
          description: The part's slug, or null where the catalog has none.
        name:
          type: string
        manufacturer:
          type: string
        quantity:
          type: number
        unit:
          type: string
          description: each, or m.
        site_a:
          type: number
        site_b:
          type: number
        note:
          type: string
        specification:
          oneOf:
          - $ref: '#/components/schemas/Specification'
          - type: 'null'
          description: For each filter, each line that has ports, and each piece that
            is no one maker's part.
        ports:
          type: array
          items:
            type: string
          description: Those of an IF cable's pieces and, with terminations, of each
            piece in the signal path.
        part_number:
          type: string
          description: The maker's, if the catalog has it.
        item_code:
          type: string
          description: The team's own, if the catalog has it.
      required:
      - role
      - part
      - name
      - manufacturer
      - quantity
      - unit
      - site_a
      - site_b
      - note
      - specification
      - ports
      - part_number
      - item_code
    BranchingAnswer:
      type: object
      description: The branching loss of both ends, in one direction.
      properties:
        branching_loss_db:
          type: number
          description: Of the worst path that carries traffic.
        filter_loss_db:
          type: number
          description: Of one filter.
        circulator_loss_db:
          type: number
          description: Of one pass.
        filter_passes:
          type: integer
          description: On the worst path.
        circulator_passes:
          type: integer
        reflections:
          type: integer
        items:
          type: array
          items:
            $ref: '#/components/schemas/LossItem'
          description: Of the worst path, in signal order. They add up to branching_loss_db.
        paths:
          type: array
          items:
            $ref: '#/components/schemas/StationPath'
          description: Empty for the textbook method.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: integer
      required:
      - branching_loss_db
      - filter_loss_db
      - circulator_loss_db
      - filter_passes
      - circulator_passes
      - reflections
      - items
      - paths
      - warnings
      - catalog_revision
    BranchingRequest:
      type: object
      description: A station, and the losses of its parts.
      properties:
        configuration:
          type:
          - string
          - 'null'
          pattern: ^[ (\[]*[0-9]+ *[+:] *[0-9]+[^0-9]*$
          maxLength: 40
          description: Configuration. N working and n protection radios, such as 1+0,
            7+1, 1+1 HSB, 1+1 HSB SD or 2+0 XPIC.
          default: 1+0
        protection:
          oneOf:
          - $ref: '#/components/schemas/BranchingRequestProtection'
          - type: 'null'
          description: Protection. By default each protection radio has its own channel.
            Hot standby shares one, and needs N+N.
        cross_polar:
          type:
          - boolean
          - 'null'
          description: Cross-polar. Deals the radios in turn to two polarisations.
        method:
          oneOf:
          - $ref: '#/components/schemas/BranchingRequestMethod'
          - type: 'null'
          description: Method. By default the signal path if channels or the station
            are described, and else the textbook's.
        band_filters:
          type:
          - boolean
          - 'null'
          description: Band filters. A band filter at each end of a chain of channels.
          default: true
        compensated:
          type:
          - boolean
          - 'null'
          description: Compensated. Site B has its channels in reverse order.
          default: true
        reflection_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Reflection loss. Off another channel's filter. By default 0.17.
        co_channel:
          type:
          - boolean
          - 'null'
          description: 'Co-channel. XPIC: each channel is used on both polarisations,
            so half as many are needed.'
        filter_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Of one filter. The textbook's 1.5 dB by default.
        band_filter_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Band filter loss. A supplier's figure for one band filter,
            in place of a catalog part.
        circulator_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Of one pass. The textbook's 0.3 dB by default.
        branching_loss_a_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Branching loss at A. The radio maker's figure for one way through
            the site. It replaces the modelled branching and OMT.
        branching_loss_b_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Branching loss at B. By default the same as at A.
        duplexer:
          oneOf:
          - $ref: '#/components/schemas/BranchingRequestDuplexer'
          - type: 'null'
          description: Duplexer. By default three-port. A four-port one adds a junction
            and a load on the receive side.
        transmit_isolators:
          type:
          - boolean
          - 'null'
          description: Transmit isolators. A circulator and a load after each indoor
            transmitter.
        one_way:
          type:
          - boolean
          - 'null'
          description: One way. A only transmits and B only receives, so there is
            no duplexer.
          default: false
        mounting_a:
          oneOf:
          - $ref: '#/components/schemas/BranchingRequestMountingA'
          - type: 'null'
          description: Mounting at A. By default indoor. Outdoor includes split-mount.
        mounting_b:
          oneOf:
          - $ref: '#/components/schemas/BranchingRequestMountingB'
          - type: 'null'
          description: Mounting at B. By default the same as at A.
        diversity_length_a_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: 'Diversity length at A. Space diversity: the feeder of a second
            antenna.'
        diversity_length_b_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Diversity length at B. By default the same as at A.
        coupler:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Coupler. Joins a pair of radios. By default an equal one. A
            slug.
        switch:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Switch. The transmit switch of an indoor hot-standby pair.
            A slug.
        omt:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Orthomode transducer. Joins two polarisations at the antenna.
            A slug.
        frequency_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Needed only if the switch, coupler or OMT has a band or a loss
            slope.
      additionalProperties: false
    BranchingRequestDuplexer:
      enum:
      - three_port
      - four_port
      type: string
      x-spec-enum-id: a879adf1114f5c24
    BranchingRequestMethod:
      enum:
      - textbook
      - signal_path
      type: string
      x-spec-enum-id: 52e6d3ae6f2350ec
    BranchingRequestMountingA:
      enum:
      - indoor
      - outdoor
      type: string
      x-spec-enum-id: 5be285c8c2aafc15
    BranchingRequestMountingB:
      enum:
      - indoor
      - outdoor
      type: string
      x-spec-enum-id: 5be285c8c2aafc15
    BranchingRequestProtection:
      enum:
      - twin_path
      - hot_standby
      type: string
      x-spec-enum-id: 09f2aca977014f59
    Cable:
      type: object
      description: One cable of the catalog.
      properties:
        slug:
          type: string
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          description: Name.
          maxLength: 200
        manufacturer:
          type: string
          description: Manufacturer.
          maxLength: 100
        part_number:
          type: string
          description: Part number. The manufacturer's. It goes on the bill.
          maxLength: 100
        item_code:
          type: string
          description: Item code. Your team's own. It goes on the bill.
          maxLength: 100
        size:
          type: string
          description: Size. Nominal, in inches or millimetres, such as 7/8, 1 5/8
            or 12 mm.
          maxLength: 20
        impedance_ohm:
          type: number
          format: double
          maximum: 1000
          minimum: 1
          description: Impedance (Ω).
        max_frequency_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Maximum frequency (GHz).
        inner_conductor:
          enum:
          - solid_wire
          - stranded_7
          - stranded_19
          - smooth_tube
          - corrugated_tube
          - ''
          type: string
          x-spec-enum-id: a591a0e00d7b10d0
          description: Inner conductor.
        inner_conductor_diameter_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Inner conductor diameter (mm).
        outer_conductor:
          enum:
          - smooth
          - corrugated
          - braided
          - ''
          type: string
          x-spec-enum-id: c84c30b7bb948009
          description: Outer conductor.
        outer_conductor_diameter_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Outer conductor diameter (mm). The inside diameter.
        outer_conductor_factor:
          type:
          - number
          - 'null'
          format: double
          maximum: 3
          minimum: 1
          description: Outer conductor factor. Ka. Empty means the usual one for the
            conductor.
        dielectric:
          type:
          - string
          - 'null'
          maxLength: 100
          pattern: ^[a-z0-9][a-z0-9_-]*$
          description: Dielectric.
        reference_temperature_c:
          type:
          - number
          - 'null'
          format: double
          maximum: 150
          minimum: -60
          description: Reference temperature (°C). Of the attenuation figures. Empty
            means 20 °C.
        estimated:
          type: boolean
          description: Estimated. The loss is an assumption, not a published figure.
        velocity_factor:
          type:
          - number
          - 'null'
          format: double
          maximum: 1
          minimum: 0.1
          description: Velocity factor. As a share of the speed of light, such as
            0.88.
        peak_power_kw:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 1.0e-06
          description: Peak power (kW).
        weight_kg_per_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0.0001
          description: Weight (kg/m).
        jacket_diameter_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Jacket diameter (mm).
        min_bend_radius_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.1
          description: Minimum bend radius (mm).
        clamp_spacing_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 20
          minimum: 0.05
          description: Clamp spacing (m). The bill counts a run's hangers from this.
        touchstone:
          oneOf:
          - $ref: '#/components/schemas/LineTouchstone'
          - type: 'null'
          readOnly: true
        source:
          type: string
          description: Source. Where the figures came from. Shown with every loss.
          maxLength: 500
        datasheet_url:
          description: Datasheet URL.
          oneOf:
          - type: string
            format: uri
            maxLength: 500
            minLength: 1
          - type: string
            maxLength: 0
        notes:
          type: string
          description: Notes.
          maxLength: 10000
        discontinued:
          type: boolean
          description: Discontinued. Never picked unless named.
        approved:
          type: boolean
          description: Approved. By your team. A practice can allow approved parts
            only.
        cutoff_ghz:
          type:
          - number
          - 'null'
          format: double
          readOnly: true
          description: The TE11 cutoff, where the geometry is known.
        usable_up_to_ghz:
          type:
          - number
          - 'null'
          format: double
          readOnly: true
          description: The rated maximum frequency, or else 0.9 × cutoff.
        attenuation:
          type: array
          items:
            $ref: '#/components/schemas/AttenuationPoint'
          description: A write replaces the whole list.
        bands:
          type: array
          items:
            $ref: '#/components/schemas/CableBand'
          description: A write replaces the whole list.
        power:
          type: array
          items:
            $ref: '#/components/schemas/PowerPoint'
          description: A write replaces the whole list.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/EntryWarning'
          readOnly: true
      required:
      - slug
      - name
      - manufacturer
      - part_number
      - item_code
      - size
      - impedance_ohm
      - max_frequency_ghz
      - inner_conductor
      - inner_conductor_diameter_mm
      - outer_conductor
      - outer_conductor_diameter_mm
      - outer_conductor_factor
      - dielectric
      - reference_temperature_c
      - estimated
      - velocity_factor
      - peak_power_kw
      - weight_kg_per_m
      - jacket_diameter_mm
      - min_bend_radius_mm
      - clamp_spacing_m
      - touchstone
      - source
      - datasheet_url
      - notes
      - discontinued
      - approved
      - cutoff_ghz
      - usable_up_to_ghz
      - attenuation
      - bands
      - power
      - warnings
    CableBand:
      type: object
      description: One VSWR band of the catalog.
      properties:
        band_low_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band low (GHz).
        band_high_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band high (GHz).
        vswr:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: VSWR.
        return_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0.01
          description: Return loss (dB).
      required:
      - band_low_ghz
      - band_high_ghz
      - vswr
      - return_loss_db
    CableBandRequest:
      type: object
      description: One VSWR band of the catalog.
      properties:
        band_low_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band low (GHz).
        band_high_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band high (GHz).
        vswr:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: VSWR.
        return_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0.01
          description: Return loss (dB).
      required:
      - band_high_ghz
      - band_low_ghz
      additionalProperties: false
    CableRequest:
      type: object
      description: One cable of the catalog.
      properties:
        slug:
          type: string
          minLength: 1
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          minLength: 1
          description: Name.
          maxLength: 200
        manufacturer:
          type:
          - string
          - 'null'
          maxLength: 100
          description: Manufacturer.
        part_number:
          type:
          - string
          - 'null'
          maxLength: 100
          description: Part number. The manufacturer's. It goes on the bill.
        item_code:
          type:
          - string
          - 'null'
          maxLength: 100
          description: Item code. Your team's own. It goes on the bill.
        size:
          type:
          - string
          - 'null'
          maxLength: 20
          description: Size. Nominal, in inches or millimetres, such as 7/8, 1 5/8
            or 12 mm.
        impedance_ohm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: Impedance (Ω).
        max_frequency_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Maximum frequency (GHz).
        inner_conductor:
          oneOf:
          - $ref: '#/components/schemas/CableRequestInnerConductor'
          - type: 'null'
          description: Inner conductor.
        inner_conductor_diameter_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Inner conductor diameter (mm).
        outer_conductor:
          oneOf:
          - $ref: '#/components/schemas/CableRequestOuterConductor'
          - type: 'null'
          description: Outer conductor.
        outer_conductor_diameter_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Outer conductor diameter (mm). The inside diameter.
        outer_conductor_factor:
          type:
          - number
          - 'null'
          format: double
          maximum: 3
          minimum: 1
          description: Outer conductor factor. Ka. Empty means the usual one for the
            conductor.
        dielectric:
          type:
          - string
          - 'null'
          maxLength: 100
          pattern: ^[a-z0-9][a-z0-9_-]*$
          minLength: 1
          description: Dielectric.
        reference_temperature_c:
          type:
          - number
          - 'null'
          format: double
          maximum: 150
          minimum: -60
          description: Reference temperature (°C). Of the attenuation figures. Empty
            means 20 °C.
        estimated:
          type:
          - boolean
          - 'null'
          description: Estimated. The loss is an assumption, not a published figure.
        velocity_factor:
          type:
          - number
          - 'null'
          format: double
          maximum: 1
          minimum: 0.1
          description: Velocity factor. As a share of the speed of light, such as
            0.88.
        peak_power_kw:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 1.0e-06
          description: Peak power (kW).
        weight_kg_per_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0.0001
          description: Weight (kg/m).
        jacket_diameter_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Jacket diameter (mm).
        min_bend_radius_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.1
          description: Minimum bend radius (mm).
        clamp_spacing_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 20
          minimum: 0.05
          description: Clamp spacing (m). The bill counts a run's hangers from this.
        source:
          type:
          - string
          - 'null'
          maxLength: 500
          description: Source. Where the figures came from. Shown with every loss.
        datasheet_url:
          oneOf:
          - type: string
            format: uri
            maxLength: 500
            minLength: 1
          - type: string
            maxLength: 0
          - type: 'null'
          description: Datasheet URL.
        notes:
          type:
          - string
          - 'null'
          maxLength: 10000
          description: Notes.
        discontinued:
          type:
          - boolean
          - 'null'
          description: Discontinued. Never picked unless named.
        approved:
          type:
          - boolean
          - 'null'
          description: Approved. By your team. A practice can allow approved parts
            only.
        attenuation:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/AttenuationPointRequest'
          description: A write replaces the whole list.
        bands:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/CableBandRequest'
          description: A write replaces the whole list.
        power:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/PowerPointRequest'
          description: A write replaces the whole list.
      required:
      - name
      - slug
      additionalProperties: false
    CableRequestInnerConductor:
      enum:
      - solid_wire
      - stranded_7
      - stranded_19
      - smooth_tube
      - corrugated_tube
      - ''
      type: string
      x-spec-enum-id: a591a0e00d7b10d0
    CableRequestOuterConductor:
      enum:
      - smooth
      - corrugated
      - braided
      - ''
      type: string
      x-spec-enum-id: c84c30b7bb948009
    Change:
      type: object
      description: One edit of one part.
      properties:
        id:
          type: integer
        at:
          type: string
          format: date-time
        user:
          type:
          - string
          - 'null'
          description: 'Null for a command, and for readers who are not signed in:
            it is somebody''s login name.'
          readOnly: true
        via:
          type: string
          description: 'One of: admin, api, import, shipped, script.'
        action:
          enum:
          - created
          - updated
          - deleted
          type: string
          x-spec-enum-id: de12c5a163ca6ae1
        comment:
          type: string
          description: For an import, the file's name, which only readers who are
            signed in see.
          readOnly: true
        slug:
          type: string
        changes:
          type: array
          items:
            $ref: '#/components/schemas/Difference'
          readOnly: true
      required:
      - id
      - at
      - user
      - via
      - action
      - comment
      - slug
      - changes
    ChannelPlan:
      type: object
      description: One channel plan of the catalog.
      properties:
        slug:
          type: string
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          description: Name.
          maxLength: 200
        standard:
          type: string
          description: Standard. Such as ITU-R F.383.
          maxLength: 100
        channel_width_mhz:
          type: number
          format: double
          maximum: 100000
          minimum: 0.001
          description: Channel width (MHz).
        step_mhz:
          type: number
          format: double
          maximum: 100000
          minimum: 0.001
          description: Step (MHz). From one channel's centre to the next.
        channels:
          type: integer
          maximum: 2000
          minimum: 1
          description: Channels. How many there are in each half of the band.
        first_channel:
          type: integer
          maximum: 10000
          minimum: 1
          description: First channel number. The number that a licence gives the lowest
            channel.
        first_lower_mhz:
          type: number
          format: double
          maximum: 1000000
          minimum: 1
          description: First lower centre (MHz). The centre of the first channel in
            the lower half.
        duplex_spacing_mhz:
          type: number
          format: double
          maximum: 100000
          minimum: 0.001
          description: Duplex spacing (MHz). From a channel's lower centre to its
            upper one.
        waveguide_size:
          type: string
          description: Waveguide size. The usual size of the radios' ports in this
            band, such as WR-137.
          maxLength: 20
        source:
          type: string
          description: Source. Where the figures came from. Shown with every loss.
          maxLength: 500
        notes:
          type: string
          description: Notes.
          maxLength: 10000
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/EntryWarning'
          readOnly: true
      required:
      - slug
      - name
      - standard
      - channel_width_mhz
      - step_mhz
      - channels
      - first_channel
      - first_lower_mhz
      - duplex_spacing_mhz
      - waveguide_size
      - source
      - notes
      - warnings
    ChannelPlanRequest:
      type: object
      description: One channel plan of the catalog.
      properties:
        slug:
          type: string
          minLength: 1
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          minLength: 1
          description: Name.
          maxLength: 200
        standard:
          type:
          - string
          - 'null'
          maxLength: 100
          description: Standard. Such as ITU-R F.383.
        channel_width_mhz:
          type: number
          format: double
          maximum: 100000
          minimum: 0.001
          description: Channel width (MHz).
        step_mhz:
          type: number
          format: double
          maximum: 100000
          minimum: 0.001
          description: Step (MHz). From one channel's centre to the next.
        channels:
          type: integer
          maximum: 2000
          minimum: 1
          description: Channels. How many there are in each half of the band.
        first_channel:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 1
          description: First channel number. The number that a licence gives the lowest
            channel.
        first_lower_mhz:
          type: number
          format: double
          maximum: 1000000
          minimum: 1
          description: First lower centre (MHz). The centre of the first channel in
            the lower half.
        duplex_spacing_mhz:
          type: number
          format: double
          maximum: 100000
          minimum: 0.001
          description: Duplex spacing (MHz). From a channel's lower centre to its
            upper one.
        waveguide_size:
          type:
          - string
          - 'null'
          maxLength: 20
          description: Waveguide size. The usual size of the radios' ports in this
            band, such as WR-137.
        source:
          type:
          - string
          - 'null'
          maxLength: 500
          description: Source. Where the figures came from. Shown with every loss.
        notes:
          type:
          - string
          - 'null'
          maxLength: 10000
          description: Notes.
      required:
      - channel_width_mhz
      - channels
      - duplex_spacing_mhz
      - first_lower_mhz
      - name
      - slug
      - step_mhz
      additionalProperties: false
    ChosenComponent:
      type: object
      description: A filter or circulator, with its figures at the frequency asked.
      properties:
        slug:
          type: string
        name:
          type: string
        manufacturer:
          type: string
        source:
          type: string
        datasheet_url:
          type: string
        notes:
          type: string
        basis:
          $ref: '#/components/schemas/Basis'
        insertion_loss_db:
          type: number
        band_low_ghz:
          type: number
        band_high_ghz:
          type: number
        vswr:
          type:
          - number
          - 'null'
        return_loss_db:
          type:
          - number
          - 'null'
        passband_mhz:
          type:
          - number
          - 'null'
          description: Of a filter.
        isolation_db:
          type:
          - number
          - 'null'
          description: Of a circulator.
      required:
      - slug
      - name
      - manufacturer
      - source
      - datasheet_url
      - notes
      - basis
      - insertion_loss_db
      - band_low_ghz
      - band_high_ghz
      - vswr
      - return_loss_db
      - passband_mhz
      - isolation_db
    ChosenFeeder:
      type: object
      description: A cable or waveguide, with its figures at the frequency asked.
      properties:
        slug:
          type: string
        name:
          type: string
        manufacturer:
          type: string
        source:
          type: string
        datasheet_url:
          type: string
        notes:
          type: string
        basis:
          $ref: '#/components/schemas/Basis'
        kind:
          type: string
          description: coax, elliptical or rectangular.
        attenuation_db_per_100m:
          type: number
        band_low_ghz:
          type: number
        band_high_ghz:
          type: number
        cutoff_ghz:
          type:
          - number
          - 'null'
        impedance_ohm:
          type:
          - number
          - 'null'
        vswr:
          type:
          - number
          - 'null'
        return_loss_db:
          type:
          - number
          - 'null'
        average_power_kw:
          type:
          - number
          - 'null'
          description: Its rating, if it states one.
      required:
      - slug
      - name
      - manufacturer
      - source
      - datasheet_url
      - notes
      - basis
      - kind
      - attenuation_db_per_100m
      - band_low_ghz
      - band_high_ghz
      - cutoff_ghz
      - impedance_ohm
      - vswr
      - return_loss_db
      - average_power_kw
    ChosenParts:
      type: object
      description: Null where no part is needed, or where the catalog has none and
        an estimate stands in.
      properties:
        feeder:
          oneOf:
          - $ref: '#/components/schemas/ChosenFeeder'
          - type: 'null'
        filter:
          oneOf:
          - $ref: '#/components/schemas/ChosenComponent'
          - type: 'null'
          description: The channel filter of the worst path.
        circulator:
          oneOf:
          - $ref: '#/components/schemas/ChosenComponent'
          - type: 'null'
        feeder_b:
          oneOf:
          - $ref: '#/components/schemas/ChosenFeeder'
          - type: 'null'
          description: Present if the request named one, or if the ports give the
            sites different lines. Null if it was named and site B needs no feeder.
      required:
      - feeder
      - filter
      - circulator
    Circulator:
      type: object
      description: One circulator of the catalog.
      properties:
        slug:
          type: string
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          description: Name.
          maxLength: 200
        manufacturer:
          type: string
          description: Manufacturer.
          maxLength: 100
        part_number:
          type: string
          description: Part number. The manufacturer's. It goes on the bill.
          maxLength: 100
        item_code:
          type: string
          description: Item code. Your team's own. It goes on the bill.
          maxLength: 100
        band_low_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band low (GHz).
        band_high_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band high (GHz).
        insertion_loss_db:
          type: number
          format: double
          maximum: 200
          minimum: 0
          description: Insertion loss (dB).
        touchstone:
          oneOf:
          - $ref: '#/components/schemas/Touchstone'
          - type: 'null'
          readOnly: true
        isolation_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Isolation (dB).
        vswr:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: VSWR.
        port:
          type: string
          description: Port. Of all its connections, such as N female or PDR70.
          maxLength: 60
        average_power_w:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000
          minimum: 0.001
          description: Average power (W). The most that it is rated for.
        source:
          type: string
          description: Source. Where the figures came from. Shown with every loss.
          maxLength: 500
        datasheet_url:
          description: Datasheet URL.
          oneOf:
          - type: string
            format: uri
            maxLength: 500
            minLength: 1
          - type: string
            maxLength: 0
        notes:
          type: string
          description: Notes.
          maxLength: 10000
        discontinued:
          type: boolean
          description: Discontinued. Never picked unless named.
        approved:
          type: boolean
          description: Approved. By your team. A practice can allow approved parts
            only.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/EntryWarning'
          readOnly: true
      required:
      - slug
      - name
      - manufacturer
      - part_number
      - item_code
      - band_low_ghz
      - band_high_ghz
      - insertion_loss_db
      - touchstone
      - isolation_db
      - vswr
      - port
      - average_power_w
      - source
      - datasheet_url
      - notes
      - discontinued
      - approved
      - warnings
    CirculatorRequest:
      type: object
      description: One circulator of the catalog.
      properties:
        slug:
          type: string
          minLength: 1
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          minLength: 1
          description: Name.
          maxLength: 200
        manufacturer:
          type:
          - string
          - 'null'
          maxLength: 100
          description: Manufacturer.
        part_number:
          type:
          - string
          - 'null'
          maxLength: 100
          description: Part number. The manufacturer's. It goes on the bill.
        item_code:
          type:
          - string
          - 'null'
          maxLength: 100
          description: Item code. Your team's own. It goes on the bill.
        band_low_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band low (GHz).
        band_high_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band high (GHz).
        insertion_loss_db:
          type: number
          format: double
          maximum: 200
          minimum: 0
          description: Insertion loss (dB).
        isolation_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Isolation (dB).
        vswr:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: VSWR.
        port:
          type:
          - string
          - 'null'
          maxLength: 60
          description: Port. Of all its connections, such as N female or PDR70.
        average_power_w:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000
          minimum: 0.001
          description: Average power (W). The most that it is rated for.
        source:
          type:
          - string
          - 'null'
          maxLength: 500
          description: Source. Where the figures came from. Shown with every loss.
        datasheet_url:
          oneOf:
          - type: string
            format: uri
            maxLength: 500
            minLength: 1
          - type: string
            maxLength: 0
          - type: 'null'
          description: Datasheet URL.
        notes:
          type:
          - string
          - 'null'
          maxLength: 10000
          description: Notes.
        discontinued:
          type:
          - boolean
          - 'null'
          description: Discontinued. Never picked unless named.
        approved:
          type:
          - boolean
          - 'null'
          description: Approved. By your team. A practice can allow approved parts
            only.
      required:
      - band_high_ghz
      - band_low_ghz
      - insertion_loss_db
      - name
      - slug
      additionalProperties: false
    CoaxAnswer:
      type: object
      description: A coaxial cable by the chapter's equations.
      properties:
        impedance_ohm:
          type: number
          description: By 4.1.
        attenuation_impedance_ohm:
          type: number
          description: 'The impedance used in 4.3: the nominal one if it was given.'
        attenuation_db_per_100m:
          type: number
        conductor_db_per_100m:
          type: number
        dielectric_db_per_100m:
          type: number
        cutoff_ghz:
          type: number
        velocity_factor:
          type: number
        skin_depth_um:
          type: number
          description: In copper.
        permittivity:
          type: number
        loss_tangent:
          type: number
        outer_conductor_factor:
          type: number
        basis:
          $ref: '#/components/schemas/Basis'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - impedance_ohm
      - attenuation_impedance_ohm
      - attenuation_db_per_100m
      - conductor_db_per_100m
      - dielectric_db_per_100m
      - cutoff_ghz
      - velocity_factor
      - skin_depth_um
      - permittivity
      - loss_tangent
      - outer_conductor_factor
      - basis
      - warnings
    CoaxRequest:
      type: object
      description: A coaxial cable by its geometry.
      properties:
        inner_conductor_diameter_mm:
          type: number
          format: double
          maximum: 1000
          minimum: 0.001
          description: A diameter, not a radius.
        outer_conductor_diameter_mm:
          type: number
          format: double
          maximum: 1000
          minimum: 0.001
          description: The inside diameter.
        outer_conductor:
          enum:
          - smooth
          - corrugated
          - braided
          type: string
          x-spec-enum-id: c84c30b7bb948009
        inner_conductor:
          oneOf:
          - $ref: '#/components/schemas/CoaxRequestInnerConductor'
          - type: 'null'
          default: solid_wire
        outer_conductor_factor:
          type:
          - number
          - 'null'
          format: double
          maximum: 3
          minimum: 1
          description: Ka, in place of the usual one for the conductor.
        dielectric:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: One of /api/v1/dielectrics/. Or give permittivity and loss_tangent.
        permittivity:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: 1
          description: Relative. Overrides the dielectric's.
        loss_tangent:
          type:
          - number
          - 'null'
          format: double
          maximum: 1
          minimum: 0
          description: Overrides the dielectric's.
        frequency_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: In GHz.
        impedance_ohm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: The nominal impedance, for 4.3. By default that of 4.1.
      required:
      - frequency_ghz
      - inner_conductor_diameter_mm
      - outer_conductor
      - outer_conductor_diameter_mm
      additionalProperties: false
    CoaxRequestInnerConductor:
      enum:
      - solid_wire
      - stranded_7
      - stranded_19
      - smooth_tube
      - corrugated_tube
      type: string
      x-spec-enum-id: a591a0e00d7b10d0
    ColumnRead:
      type: object
      description: What a column of the file was taken for, under the header on `line`.
      properties:
        line:
          type: integer
        letter:
          type: string
        heading:
          type: string
        field:
          type: string
        unit:
          type: string
        part:
          type: string
      required:
      - line
      - letter
      - heading
      - field
      - unit
      - part
    DiagramRequest:
      type: object
      description: A link to draw, and the path to highlight.
      properties:
        frequency_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Frequency. From A to B. Or give a plan or frequency pairs.
        length_a_m:
          type: number
          format: double
          maximum: 10000
          minimum: 0
          description: Length at A. Of the feeder. 0 is a radio on its antenna.
        length_b_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Length at B. By default the same as at A.
        configuration:
          type:
          - string
          - 'null'
          pattern: ^[ (\[]*[0-9]+ *[+:] *[0-9]+[^0-9]*$
          maxLength: 40
          description: Configuration. N working and n protection radios, such as 1+0,
            7+1, 1+1 HSB, 1+1 HSB SD or 2+0 XPIC.
          default: 1+0
        protection:
          oneOf:
          - $ref: '#/components/schemas/DiagramRequestProtection'
          - type: 'null'
          description: Protection. By default each protection radio has its own channel.
            Hot standby shares one, and needs N+N.
        cross_polar:
          type:
          - boolean
          - 'null'
          description: Cross-polar. Deals the radios in turn to two polarisations.
        method:
          oneOf:
          - $ref: '#/components/schemas/DiagramRequestMethod'
          - type: 'null'
          description: Method. By default the signal path if channels or the station
            are described, and else the textbook's.
        band_filters:
          type:
          - boolean
          - 'null'
          description: Band filters. A band filter at each end of a chain of channels.
          default: true
        compensated:
          type:
          - boolean
          - 'null'
          description: Compensated. Site B has its channels in reverse order.
          default: true
        reflection_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Reflection loss. Off another channel's filter. By default 0.17.
        coupler:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Coupler. Joins a pair of radios. By default an equal one. A
            slug.
        switch:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Switch. The transmit switch of an indoor hot-standby pair.
            A slug.
        omt:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Orthomode transducer. Joins two polarisations at the antenna.
            A slug.
        feeder:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Feeder. A cable or waveguide to use instead of the best one.
            A slug.
        filter:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Filter. A channel filter to use instead of the best one. A
            slug.
        circulator:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Circulator. A circulator to use instead of the best one. A
            slug.
        feeder_kinds:
          type:
          - array
          - 'null'
          items:
            enum:
            - coax
            - elliptical
            - rectangular
            type: string
            x-spec-enum-id: 4eff22fb0a7adf3f
          maxItems: 3
          minItems: 1
          description: Feeder kinds. By default coaxial and elliptical.
        prefer:
          oneOf:
          - $ref: '#/components/schemas/DiagramRequestPrefer'
          - type: 'null'
          description: Prefer. Practical is waveguide above 3 GHz, or else the narrowest
            cable nearly as good as the best.
        strict:
          type:
          - boolean
          - 'null'
          description: Refuse estimates. Refuse instead of estimating a part's loss.
          default: false
        channel_bandwidth_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.001
          description: Channel bandwidth. Every part must cover the channel's edges,
            and its filter must pass this width.
        impedance_ohm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: Impedance. Of a cable. By default 50.
        feeder_manufacturer:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Feeder manufacturer. The whole name, in any case.
        max_feeder_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Maximum feeder loss. For both sites together.
        min_return_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum return loss. Of the feeder.
        min_isolation_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum isolation. Of the circulator.
        return_frequency_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Return frequency. From B to A.
        temperature_c:
          type:
          - number
          - 'null'
          format: double
          maximum: 150
          minimum: -60
          description: Temperature. Of the feeder. Without it no correction is made.
        antenna_vswr:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: Antenna VSWR. At both sites. Without it the antennas are matched.
        transmit_power_dbm:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: -200
          description: Transmit power. At each radio's port. The feeder must be rated
            for it.
        accessories:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/AddedAccessoryRequest'
          description: Accessories. Added to each feeder of a site.
        channel_plan:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Channel plan. Gives the frequencies and the channel bandwidth.
            A slug.
        channels:
          type:
          - array
          - 'null'
          items:
            type: integer
            maximum: 10000
            minimum: 1
          maxItems: 64
          minItems: 1
          description: Channels. In the order of site A's chain, such as 1, 3, 5,
            7. By default the first ones.
        high_site:
          oneOf:
          - $ref: '#/components/schemas/DiagramRequestHighSite'
          - type: 'null'
          description: High site. It sends in the plan's upper half. By default B.
        co_channel:
          type:
          - boolean
          - 'null'
          description: 'Co-channel. XPIC: each channel is used on both polarisations,
            so half as many are needed.'
        channel_spacing_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.001
          description: Channel spacing. Without a plan, the channels count upward
            from the frequency and the return frequency.
        filter_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Filter loss. A supplier's figure for one channel filter, in
            place of a catalog part.
        band_filter_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Band filter loss. A supplier's figure for one band filter,
            in place of a catalog part.
        circulator_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Circulator loss. A supplier's figure for one pass, in place
            of a catalog part.
        mounting_a:
          oneOf:
          - $ref: '#/components/schemas/DiagramRequestMountingA'
          - type: 'null'
          description: Mounting at A. By default indoor. Outdoor includes split-mount.
        mounting_b:
          oneOf:
          - $ref: '#/components/schemas/DiagramRequestMountingB'
          - type: 'null'
          description: Mounting at B. By default the same as at A.
        branching_loss_a_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Branching loss at A. The radio maker's figure for one way through
            the site. It replaces the modelled branching and OMT.
        branching_loss_b_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Branching loss at B. By default the same as at A.
        feeder_b:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Feeder at B. Another cable or waveguide for site B. A slug.
        diversity_length_a_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: 'Diversity length at A. Space diversity: the feeder of a second
            antenna.'
        diversity_length_b_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Diversity length at B. By default the same as at A.
        duplexer:
          oneOf:
          - $ref: '#/components/schemas/DiagramRequestDuplexer'
          - type: 'null'
          description: Duplexer. By default three-port. A four-port one adds a junction
            and a load on the receive side.
        transmit_isolators:
          type:
          - boolean
          - 'null'
          description: Transmit isolators. A circulator and a load after each indoor
            transmitter.
        terminations:
          type:
          - boolean
          - 'null'
          description: Terminations. Completes each run with its connectors, flexible
            twist, window, grounding, hangers and dry air.
        flange:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Flange. Of the radios and the antennas, such as PDR70 or CPR137G.
            It is the default for all four ports.
        distance_km:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Distance. Of the hop. Gives the received level.
        antenna_gain_a_dbi:
          type:
          - number
          - 'null'
          format: double
          maximum: 80
          minimum: -20
          description: Antenna gain at A. At the link's frequency.
        antenna_gain_b_dbi:
          type:
          - number
          - 'null'
          format: double
          maximum: 80
          minimum: -20
          description: Antenna gain at B. By default the same as at A.
        receiver_threshold_dbm:
          type:
          - number
          - 'null'
          format: double
          maximum: 0
          minimum: -200
          description: Receiver threshold. At the radio's port. Gives the fade margin.
        other_path_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Other path loss. Your own allowance, as for radomes.
        min_fade_margin_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum fade margin. Rules out feeders that miss it in either
            direction.
        name:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Link name. Goes on every hand-over.
        name_a:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Name of site A. Goes on every hand-over.
        name_b:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Name of site B. Goes on every hand-over.
        frequency_pairs:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/FrequencyPairRequest'
          description: Frequency pairs. The licence's own frequencies in MHz, in the
            order of site A's chain. They replace a channel plan.
        polarisation:
          oneOf:
          - $ref: '#/components/schemas/DiagramRequestPolarisation'
          - type: 'null'
          description: Polarisation. Of a link on one polarisation. Rain fades H more
            than V.
        one_way:
          type:
          - boolean
          - 'null'
          description: One way. A only transmits and B only receives, so there is
            no duplexer.
          default: false
        gases:
          type:
          - boolean
          - 'null'
          description: Gases. Counts absorption by oxygen and water vapour in the
            received level.
        water_vapour_g_per_m3:
          type:
          - number
          - 'null'
          format: double
          maximum: 50
          minimum: 0
          description: Water vapour. By default 7.5, at 15 °C and 1013.25 hPa.
        rain_rate_mm_per_h:
          type:
          - number
          - 'null'
          format: double
          maximum: 300
          minimum: 0
          description: Rain rate. Exceeded for 0.01% of the year. Gives the rain fade,
            which is compared with the fade margin.
        receiver_overload_dbm:
          type:
          - number
          - 'null'
          format: double
          maximum: 50
          minimum: -100
          description: Receiver overload. A level above this is warned of. By default
            −20 is assumed.
        practice:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Practice. A team's defaults and installation kit. An option
            that is given here overrides it. A slug.
        radio_port_a:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: 'Radio port at A. Where the run starts: on the radio, its branching
            or its coupler. Such as N female or PDR70.'
        radio_port_b:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Radio port at B. By default the same as at A.
        antenna_port_a:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Antenna port at A. Where the run ends. Giving any port turns
            the terminations on.
        antenna_port_b:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Antenna port at B. By default the same as at A.
        min_rejection_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum rejection. Of each filter.
        approved_only:
          type:
          - boolean
          - 'null'
          description: Approved parts only. Picks only parts that are marked approved.
        if_length_a_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: IF cable length at A. From the indoor unit to each outdoor
            radio. It is in the bill, and not in the loss.
        if_length_b_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: IF cable length at B. By default the same as at A.
        if_cable:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: IF cable. The cable between the indoor unit and an outdoor
            radio. A slug.
        if_frequency_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 6000
          minimum: 1
          description: IF frequency. Where the IF cable's loss is checked. By default
            350.
        max_if_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Maximum IF cable loss. More is warned of. By default 20.
        path:
          type:
          - integer
          - 'null'
          maximum: 256
          minimum: 1
          description: From 1. By default the worst.
      required:
      - length_a_m
      additionalProperties: false
    DiagramRequestDuplexer:
      enum:
      - three_port
      - four_port
      type: string
      x-spec-enum-id: a879adf1114f5c24
    DiagramRequestHighSite:
      enum:
      - a
      - b
      type: string
      x-spec-enum-id: eb831493614d681b
    DiagramRequestMethod:
      enum:
      - textbook
      - signal_path
      type: string
      x-spec-enum-id: 52e6d3ae6f2350ec
    DiagramRequestMountingA:
      enum:
      - indoor
      - outdoor
      type: string
      x-spec-enum-id: 5be285c8c2aafc15
    DiagramRequestMountingB:
      enum:
      - indoor
      - outdoor
      type: string
      x-spec-enum-id: 5be285c8c2aafc15
    DiagramRequestPolarisation:
      enum:
      - V
      - H
      type: string
      x-spec-enum-id: d99e1ed50cb20390
    DiagramRequestPrefer:
      enum:
      - lowest_loss
      - smallest
      - practical
      type: string
      x-spec-enum-id: a15e6c5966ce26d8
    DiagramRequestProtection:
      enum:
      - twin_path
      - hot_standby
      type: string
      x-spec-enum-id: 09f2aca977014f59
    Dielectric:
      type: object
      description: One dielectric of the catalog.
      properties:
        slug:
          type: string
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          description: Name.
          maxLength: 200
        permittivity:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: 1
          description: Relative permittivity.
        loss_tangent:
          type:
          - number
          - 'null'
          format: double
          maximum: 1
          minimum: 0
          description: Loss tangent.
        source:
          type: string
          description: Source. Where the figures came from. Shown with every loss.
          maxLength: 500
        notes:
          type: string
          description: Notes.
          maxLength: 10000
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/EntryWarning'
          readOnly: true
      required:
      - slug
      - name
      - permittivity
      - loss_tangent
      - source
      - notes
      - warnings
    DielectricConstants:
      type: object
      description: Tables 4.3 and 4.4, as the catalog now has them. Null is for the
        caller to give.
      properties:
        slug:
          type: string
        permittivity:
          type:
          - number
          - 'null'
        loss_tangent:
          type:
          - number
          - 'null'
      required:
      - slug
      - permittivity
      - loss_tangent
    DielectricRequest:
      type: object
      description: One dielectric of the catalog.
      properties:
        slug:
          type: string
          minLength: 1
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          minLength: 1
          description: Name.
          maxLength: 200
        permittivity:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: 1
          description: Relative permittivity.
        loss_tangent:
          type:
          - number
          - 'null'
          format: double
          maximum: 1
          minimum: 0
          description: Loss tangent.
        source:
          type:
          - string
          - 'null'
          maxLength: 500
          description: Source. Where the figures came from. Shown with every loss.
        notes:
          type:
          - string
          - 'null'
          maxLength: 10000
          description: Notes.
      required:
      - name
      - slug
      additionalProperties: false
    Difference:
      type: object
      description: One field that a change set.
      properties:
        field:
          type: string
        old:
          description: A value of that field, or null.
        new:
          description: A value of that field, or null.
      required:
      - field
      - old
      - new
    Duplexer:
      type: object
      description: How far below the transmitter's power, at the circulator, its leakage
        into the receiver is.
      properties:
        circulator_path_db:
          type: number
          description: Straight through the circulator's isolation.
        antenna_path_db:
          type:
          - number
          - 'null'
          description: By reflection off the antenna. Null for a matched one.
        combined_db:
          type: number
          description: The two added as voltages, which is the worst case.
        filter_rejection_db:
          type: number
          description: 0 unless the spacing is at or beyond the filter's stated offset.
        isolation_db:
          type: number
          description: combined_db and filter_rejection_db together.
        leakage_dbm:
          type:
          - number
          - 'null'
          description: At the receiver, if transmit_power_dbm was given.
      required:
      - circulator_path_db
      - antenna_path_db
      - combined_db
      - filter_rejection_db
      - isolation_db
      - leakage_dbm
    EntryWarning:
      type: object
      description: A figure that was accepted, but is probably not what was meant.
      properties:
        field:
          type:
          - string
          - 'null'
        code:
          type: string
          description: Such as likely_typo. More may be added.
        message:
          type: string
      required:
      - field
      - code
      - message
    EntryWarningRequest:
      type: object
      description: A figure that was accepted, but is probably not what was meant.
      properties:
        field:
          type:
          - string
          - 'null'
          minLength: 1
        code:
          type: string
          minLength: 1
          description: Such as likely_typo. More may be added.
        message:
          type: string
          minLength: 1
      required:
      - code
      - field
      - message
      additionalProperties: false
    Fault:
      type: object
      description: One thing that is wrong with a request or a file.
      properties:
        field:
          type:
          - string
          - 'null'
        code:
          type: string
        message:
          type: string
        line:
          type:
          - integer
          - 'null'
        column:
          type:
          - string
          - 'null'
      required:
      - field
      - code
      - message
      - line
      - column
    FeederLossAnswer:
      type: object
      description: The loss of one run of one feeder.
      properties:
        feeder:
          $ref: '#/components/schemas/ChosenFeeder'
        attenuation_db_per_100m:
          type: number
        loss_db:
          type: number
          description: 'What the line dissipates: the matched loss and the standing-wave
            loss.'
        matched_loss_db:
          type: number
        standing_wave_loss_db:
          type: number
        returned_loss_db:
          type: number
          description: 'Not in loss_db: what the load sends back out of the input,
            lost in a matched source.'
        output_power_dbm:
          type:
          - number
          - 'null'
          description: 'Into the load from a matched source: less loss_db and returned_loss_db.'
        output_power_w:
          type:
          - number
          - 'null'
        cutoff_ghz:
          type:
          - number
          - 'null'
        velocity_factor:
          type:
          - number
          - 'null'
          description: As the line states it, or from a cable's dielectric.
        basis:
          $ref: '#/components/schemas/Basis'
        source:
          type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: integer
      required:
      - feeder
      - attenuation_db_per_100m
      - loss_db
      - matched_loss_db
      - standing_wave_loss_db
      - returned_loss_db
      - output_power_dbm
      - output_power_w
      - cutoff_ghz
      - velocity_factor
      - basis
      - source
      - warnings
      - catalog_revision
    FeederLossRequest:
      type: object
      description: One run of one feeder.
      properties:
        feeder:
          type: string
          minLength: 1
          description: A cable or waveguide.
          maxLength: 100
        frequency_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: In GHz.
        length_m:
          type: number
          format: double
          maximum: 10000
          minimum: 0
          description: In metres.
        temperature_c:
          type:
          - number
          - 'null'
          format: double
          maximum: 150
          minimum: -60
          description: Without it no correction is made.
        load_vswr:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: Without it the load is taken as matched.
        input_power_dbm:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: -200
          description: The forward power into the line. Or give input_power_w.
        input_power_w:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000.0
          minimum: 1.0e-12
          description: The forward power into the line.
      required:
      - feeder
      - frequency_ghz
      - length_m
      additionalProperties: false
    Filter:
      type: object
      description: One filter of the catalog.
      properties:
        slug:
          type: string
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          description: Name.
          maxLength: 200
        manufacturer:
          type: string
          description: Manufacturer.
          maxLength: 100
        part_number:
          type: string
          description: Part number. The manufacturer's. It goes on the bill.
          maxLength: 100
        item_code:
          type: string
          description: Item code. Your team's own. It goes on the bill.
          maxLength: 100
        band_low_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band low (GHz).
        band_high_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band high (GHz).
        insertion_loss_db:
          type: number
          format: double
          maximum: 200
          minimum: 0
          description: Insertion loss (dB).
        touchstone:
          oneOf:
          - $ref: '#/components/schemas/Touchstone'
          - type: 'null'
          readOnly: true
        sections:
          type:
          - integer
          - 'null'
          maximum: 100
          minimum: 1
          description: Sections.
        passband_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.001
          description: Passband (MHz).
        rejection_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Rejection (dB).
        rejection_center_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Rejection centre (GHz).
        rejection_offset_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.001
          description: Rejection offset (MHz).
        return_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0.01
          description: Return loss (dB).
        port:
          type: string
          description: Port. Of all its connections, such as N female or PDR70.
          maxLength: 60
        average_power_w:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000
          minimum: 0.001
          description: Average power (W). The most that it is rated for.
        source:
          type: string
          description: Source. Where the figures came from. Shown with every loss.
          maxLength: 500
        datasheet_url:
          description: Datasheet URL.
          oneOf:
          - type: string
            format: uri
            maxLength: 500
            minLength: 1
          - type: string
            maxLength: 0
        notes:
          type: string
          description: Notes.
          maxLength: 10000
        discontinued:
          type: boolean
          description: Discontinued. Never picked unless named.
        approved:
          type: boolean
          description: Approved. By your team. A practice can allow approved parts
            only.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/EntryWarning'
          readOnly: true
      required:
      - slug
      - name
      - manufacturer
      - part_number
      - item_code
      - band_low_ghz
      - band_high_ghz
      - insertion_loss_db
      - touchstone
      - sections
      - passband_mhz
      - rejection_db
      - rejection_center_ghz
      - rejection_offset_mhz
      - return_loss_db
      - port
      - average_power_w
      - source
      - datasheet_url
      - notes
      - discontinued
      - approved
      - warnings
    FilterRequest:
      type: object
      description: One filter of the catalog.
      properties:
        slug:
          type: string
          minLength: 1
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          minLength: 1
          description: Name.
          maxLength: 200
        manufacturer:
          type:
          - string
          - 'null'
          maxLength: 100
          description: Manufacturer.
        part_number:
          type:
          - string
          - 'null'
          maxLength: 100
          description: Part number. The manufacturer's. It goes on the bill.
        item_code:
          type:
          - string
          - 'null'
          maxLength: 100
          description: Item code. Your team's own. It goes on the bill.
        band_low_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band low (GHz).
        band_high_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band high (GHz).
        insertion_loss_db:
          type: number
          format: double
          maximum: 200
          minimum: 0
          description: Insertion loss (dB).
        sections:
          type:
          - integer
          - 'null'
          maximum: 100
          minimum: 1
          description: Sections.
        passband_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.001
          description: Passband (MHz).
        rejection_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Rejection (dB).
        rejection_center_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Rejection centre (GHz).
        rejection_offset_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.001
          description: Rejection offset (MHz).
        return_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0.01
          description: Return loss (dB).
        port:
          type:
          - string
          - 'null'
          maxLength: 60
          description: Port. Of all its connections, such as N female or PDR70.
        average_power_w:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000
          minimum: 0.001
          description: Average power (W). The most that it is rated for.
        source:
          type:
          - string
          - 'null'
          maxLength: 500
          description: Source. Where the figures came from. Shown with every loss.
        datasheet_url:
          oneOf:
          - type: string
            format: uri
            maxLength: 500
            minLength: 1
          - type: string
            maxLength: 0
          - type: 'null'
          description: Datasheet URL.
        notes:
          type:
          - string
          - 'null'
          maxLength: 10000
          description: Notes.
        discontinued:
          type:
          - boolean
          - 'null'
          description: Discontinued. Never picked unless named.
        approved:
          type:
          - boolean
          - 'null'
          description: Approved. By your team. A practice can allow approved parts
            only.
      required:
      - band_high_ghz
      - band_low_ghz
      - insertion_loss_db
      - name
      - slug
      additionalProperties: false
    FrequencyPairRequest:
      type: object
      description: One channel as a licence states it.
      properties:
        go_mhz:
          type: number
          format: double
          maximum: 1000000
          minimum: 100
          description: The centre from A to B.
        return_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000
          minimum: 100
          description: The centre from B to A. Required, unless the link is one-way.
        polarisation:
          oneOf:
          - $ref: '#/components/schemas/FrequencyPairRequestPolarisation'
          - type: 'null'
          description: VH is both, as with XPIC.
      required:
      - go_mhz
      additionalProperties: false
    FrequencyPairRequestPolarisation:
      enum:
      - V
      - H
      - VH
      type: string
      x-spec-enum-id: c8e7fbb0d94e471b
    IfCable:
      type: object
      description: The cables from a site's indoor unit to its outdoor radios. They
        are not in the link's loss.
      properties:
        site:
          $ref: '#/components/schemas/Site'
        part:
          type: string
        quantity:
          type: integer
          description: One for each outdoor radio.
        length_m:
          type: number
          description: Of each, without its spare length.
        loss_db:
          type: number
          description: Of each, at if_frequency_mhz.
      required:
      - site
      - part
      - quantity
      - length_m
      - loss_db
    ImportReport:
      type: object
      description: What an import did or, in a dry run, would do. The counts are of
        parts.
      properties:
        kind:
          type: string
        dry_run:
          type: boolean
        created:
          type: integer
        updated:
          type: integer
        unchanged:
          type: integer
        parts:
          type: array
          items:
            $ref: '#/components/schemas/ImportedPart'
        ignored_columns:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Fault'
        catalog_revision:
          type: integer
        columns:
          type: array
          items:
            $ref: '#/components/schemas/ColumnRead'
      required:
      - kind
      - dry_run
      - created
      - updated
      - unchanged
      - parts
      - ignored_columns
      - warnings
      - catalog_revision
      - columns
    ImportRequest:
      type: object
      description: |-
        A serializer that refuses unknown fields, and takes null for absent where a field is optional and takes no null.

        Defaults, `validate_<field>` and `validate` work as in DRF. `check_fields` keeps no state, so one instance can
        serve every request.
      properties:
        file:
          type: string
          format: binary
          description: CSV, TSV, XLSX, XLS, ODS or JSON.
        dry_run:
          type: boolean
          default: false
          description: Report what would change, and write nothing.
        encoding:
          type: string
          description: Such as cp1252, if the file leaves it unclear.
          maxLength: 40
        decimal:
          enum:
          - point
          - comma
          - ''
          type: string
          x-spec-enum-id: cc35b426fc136a48
          description: If the numbers leave it unclear.
        sheet:
          type: string
          description: If a workbook has several tables.
          maxLength: 100
        column:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 400
          description: 'What a column holds, by its heading or letter: HEADING=FIELD,
            HEADING=FIELD:UNIT, HEADING=:UNIT or HEADING=ignore. One form field for
            each.'
          maxItems: 256
        unit:
          type: string
          description: For columns whose headings state none, such as `MHz, dB/100
            ft`.
          maxLength: 100
        part:
          type: string
          description: The line that a table of points is for.
          maxLength: 200
      required:
      - file
      additionalProperties: false
    ImportedPart:
      type: object
      description: What happens to one part.
      properties:
        line:
          type: integer
        slug:
          type: string
        status:
          $ref: '#/components/schemas/Status'
        changed_fields:
          type: array
          items:
            type: string
      required:
      - line
      - slug
      - status
      - changed_fields
    InnerConductor:
      type: object
      description: K, from table 4.2.
      properties:
        slug:
          type: string
        factor:
          type: number
      required:
      - slug
      - factor
    IsolationAnswer:
      type: object
      description: A circulator as an isolator and as a duplexer.
      properties:
        frequency_ghz:
          type: number
          description: The one asked, or else the centre of the circulator's band.
        isolator:
          $ref: '#/components/schemas/Isolator'
        duplexer:
          $ref: '#/components/schemas/Duplexer'
        circulator:
          $ref: '#/components/schemas/ChosenComponent'
        filter:
          oneOf:
          - $ref: '#/components/schemas/ChosenComponent'
          - type: 'null'
        feeder:
          oneOf:
          - $ref: '#/components/schemas/ChosenFeeder'
          - type: 'null'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: integer
      required:
      - frequency_ghz
      - isolator
      - duplexer
      - circulator
      - filter
      - feeder
      - warnings
      - catalog_revision
    IsolationRequest:
      type: object
      description: A circulator, and what surrounds it in a duplexer.
      properties:
        circulator:
          type: string
          minLength: 1
          description: The circulator.
          maxLength: 100
        frequency_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: The transmit frequency. By default the centre of the circulator's
            band.
        filter:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: The receive filter.
        duplex_spacing_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.001
          description: Between the transmit and the receive frequency.
        feeder:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: The cable or waveguide to the antenna. Needs length_m.
        length_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Of the feeder.
        antenna_vswr:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: Without it the antenna is taken as matched.
        transmit_power_dbm:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: -200
          description: At the circulator.
      required:
      - circulator
      additionalProperties: false
    Isolator:
      type: object
      description: The circulator with a matched load on its third port.
      properties:
        forward_loss_db:
          type: number
        reverse_loss_db:
          type: number
      required:
      - forward_loss_db
      - reverse_loss_db
    Level:
      type: object
      description: What arrives in clear air, and the fade that rain would add.
      properties:
        free_space_loss_db:
          type: number
        eirp_dbm:
          type: number
        received_level_dbm:
          type: number
          description: At the receiver's port, less gas_loss_db and other_path_loss_db.
        fade_margin_db:
          type:
          - number
          - 'null'
          description: If receiver_threshold_dbm was given.
        gas_loss_db:
          type:
          - number
          - 'null'
          description: 'What was counted, by ITU-R P.676-12: 0 unless gases is set.
            Null if it is set below 1 GHz.'
        rain_fade_db:
          type:
          - number
          - 'null'
          description: Exceeded for 0.01% of the year, by ITU-R P.530-17. It is not
            taken off the level. Null without rain_rate_mm_per_h, outside 1 to 100
            GHz, and beyond 60 km.
      required:
      - free_space_loss_db
      - eirp_dbm
      - received_level_dbm
      - fade_margin_db
      - gas_loss_db
      - rain_fade_db
    LineTouchstone:
      type: object
      description: The measurement that a cable or a waveguide carries.
      properties:
        file_name:
          type: string
        ports:
          type: integer
        points:
          type: integer
          readOnly: true
        start_ghz:
          type: number
          format: double
          readOnly: true
        stop_ghz:
          type: number
          format: double
          readOnly: true
        length_m:
          type: number
          format: double
          description: Of the piece that was measured.
      required:
      - file_name
      - ports
      - points
      - start_ghz
      - stop_ghz
      - length_m
    LineTouchstoneFileRequest:
      type: object
      description: |-
        A serializer that refuses unknown fields, and takes null for absent where a field is optional and takes no null.

        Defaults, `validate_<field>` and `validate` work as in DRF. `check_fields` keeps no state, so one instance can
        serve every request.
      properties:
        file:
          type: string
          format: binary
          description: A 2-port in Touchstone 1.x (.s2p) or 2.x.
        length_m:
          type: number
          format: double
          maximum: 10000
          minimum: 0.01
          description: The length of the piece that was measured.
      required:
      - file
      - length_m
      additionalProperties: false
    LineTouchstoneRequest:
      type: object
      description: The measurement that a cable or a waveguide carries.
      properties:
        file_name:
          type: string
          minLength: 1
        ports:
          type: integer
        length_m:
          type: number
          format: double
          description: Of the piece that was measured.
      required:
      - file_name
      - length_m
      - ports
      additionalProperties: false
    LinkAnswer:
      type: object
      description: The parts and losses from site A to site B.
      properties:
        frequency_ghz:
          type: number
          description: Of the worst path that carries traffic.
        total_loss_db:
          type: number
          description: 'Of the worst path that carries traffic: the sum of the next
            three.'
        feeder_loss_db:
          type: number
        branching_loss_db:
          type: number
        accessory_loss_db:
          type: number
        antenna_power_dbm:
          type:
          - number
          - 'null'
          description: Delivered to the sending antenna, if transmit_power_dbm was
            given.
        parts:
          $ref: '#/components/schemas/ChosenParts'
        items:
          type: array
          items:
            $ref: '#/components/schemas/LossItem'
          description: In signal order. They add up to the total.
        paths:
          type: array
          items:
            $ref: '#/components/schemas/StationPath'
          description: Empty for the textbook method.
        estimated_loss_db:
          type: number
          description: The part of the total whose basis is estimate.
        level:
          oneOf:
          - $ref: '#/components/schemas/Level'
          - type: 'null'
          description: Of the weakest path that carries traffic, if distance_km was
            given.
        summary:
          type: string
        configuration:
          type: string
        method:
          type: string
        reverse:
          oneOf:
          - $ref: '#/components/schemas/LinkBudget'
          - type: 'null'
          description: From B to A. Always null with one_way. Otherwise it is null
            unless the request gives return_frequency_ghz, channel_plan, frequency_pairs
            or channel_spacing_mhz, or the sites differ in mounting, or only one site
            has a diversity antenna or a maker's branching loss. Sites that differ
            only in a length, a part or a figure do not give it.
        bill_of_materials:
          type: array
          items:
            $ref: '#/components/schemas/BillLine'
        alternatives:
          type: array
          items:
            $ref: '#/components/schemas/Alternative'
        rejected:
          type: array
          items:
            $ref: '#/components/schemas/Rejection'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: integer
        channels:
          type: array
          items:
            $ref: '#/components/schemas/LinkChannel'
        name:
          type:
          - string
          - 'null'
        name_a:
          type:
          - string
          - 'null'
        name_b:
          type:
          - string
          - 'null'
        runs:
          type: array
          items:
            $ref: '#/components/schemas/Run'
          description: Empty without terminations.
        if_cables:
          type: array
          items:
            $ref: '#/components/schemas/IfCable'
      required:
      - frequency_ghz
      - total_loss_db
      - feeder_loss_db
      - branching_loss_db
      - accessory_loss_db
      - antenna_power_dbm
      - parts
      - items
      - paths
      - estimated_loss_db
      - level
      - summary
      - configuration
      - method
      - reverse
      - bill_of_materials
      - alternatives
      - rejected
      - warnings
      - catalog_revision
      - channels
      - name
      - name_a
      - name_b
      - runs
      - if_cables
    LinkBudget:
      type: object
      description: The losses in one direction, from radio to radio, without the antennas
        and the hop.
      properties:
        frequency_ghz:
          type: number
          description: Of the worst path that carries traffic.
        total_loss_db:
          type: number
          description: 'Of the worst path that carries traffic: the sum of the next
            three.'
        feeder_loss_db:
          type: number
        branching_loss_db:
          type: number
        accessory_loss_db:
          type: number
        antenna_power_dbm:
          type:
          - number
          - 'null'
          description: Delivered to the sending antenna, if transmit_power_dbm was
            given.
        parts:
          $ref: '#/components/schemas/ChosenParts'
        items:
          type: array
          items:
            $ref: '#/components/schemas/LossItem'
          description: In signal order. They add up to the total.
        paths:
          type: array
          items:
            $ref: '#/components/schemas/StationPath'
          description: Empty for the textbook method.
        estimated_loss_db:
          type: number
          description: The part of the total whose basis is estimate.
        level:
          oneOf:
          - $ref: '#/components/schemas/Level'
          - type: 'null'
          description: Of the weakest path that carries traffic, if distance_km was
            given.
      required:
      - frequency_ghz
      - total_loss_db
      - feeder_loss_db
      - branching_loss_db
      - accessory_loss_db
      - antenna_power_dbm
      - parts
      - items
      - paths
      - estimated_loss_db
      - level
    LinkChannel:
      type: object
      description: One channel in one direction.
      properties:
        channel:
          type:
          - integer
          - 'null'
          description: Its number, if the request gave channel_plan, frequency_pairs
            or channel_spacing_mhz.
        sender:
          $ref: '#/components/schemas/Sender'
        center_ghz:
          type: number
        band_low_ghz:
          type: number
          description: Its lower edge, or its centre if no width is known.
        band_high_ghz:
          type: number
        filter:
          type:
          - string
          - 'null'
          description: The slug of its filter, if that is a catalog part.
        polarisation:
          type:
          - string
          - 'null'
          description: V, H, or VH for both. Null on one polarisation that is not
            stated.
      required:
      - channel
      - sender
      - center_ghz
      - band_low_ghz
      - band_high_ghz
      - filter
      - polarisation
    LinkRequest:
      type: object
      description: A link to design.
      properties:
        frequency_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Frequency. From A to B. Or give a plan or frequency pairs.
        length_a_m:
          type: number
          format: double
          maximum: 10000
          minimum: 0
          description: Length at A. Of the feeder. 0 is a radio on its antenna.
        length_b_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Length at B. By default the same as at A.
        configuration:
          type:
          - string
          - 'null'
          pattern: ^[ (\[]*[0-9]+ *[+:] *[0-9]+[^0-9]*$
          maxLength: 40
          description: Configuration. N working and n protection radios, such as 1+0,
            7+1, 1+1 HSB, 1+1 HSB SD or 2+0 XPIC.
          default: 1+0
        protection:
          oneOf:
          - $ref: '#/components/schemas/LinkRequestProtection'
          - type: 'null'
          description: Protection. By default each protection radio has its own channel.
            Hot standby shares one, and needs N+N.
        cross_polar:
          type:
          - boolean
          - 'null'
          description: Cross-polar. Deals the radios in turn to two polarisations.
        method:
          oneOf:
          - $ref: '#/components/schemas/LinkRequestMethod'
          - type: 'null'
          description: Method. By default the signal path if channels or the station
            are described, and else the textbook's.
        band_filters:
          type:
          - boolean
          - 'null'
          description: Band filters. A band filter at each end of a chain of channels.
          default: true
        compensated:
          type:
          - boolean
          - 'null'
          description: Compensated. Site B has its channels in reverse order.
          default: true
        reflection_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Reflection loss. Off another channel's filter. By default 0.17.
        coupler:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Coupler. Joins a pair of radios. By default an equal one. A
            slug.
        switch:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Switch. The transmit switch of an indoor hot-standby pair.
            A slug.
        omt:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Orthomode transducer. Joins two polarisations at the antenna.
            A slug.
        feeder:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Feeder. A cable or waveguide to use instead of the best one.
            A slug.
        filter:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Filter. A channel filter to use instead of the best one. A
            slug.
        circulator:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Circulator. A circulator to use instead of the best one. A
            slug.
        feeder_kinds:
          type:
          - array
          - 'null'
          items:
            enum:
            - coax
            - elliptical
            - rectangular
            type: string
            x-spec-enum-id: 4eff22fb0a7adf3f
          maxItems: 3
          minItems: 1
          description: Feeder kinds. By default coaxial and elliptical.
        prefer:
          oneOf:
          - $ref: '#/components/schemas/LinkRequestPrefer'
          - type: 'null'
          description: Prefer. Practical is waveguide above 3 GHz, or else the narrowest
            cable nearly as good as the best.
        strict:
          type:
          - boolean
          - 'null'
          description: Refuse estimates. Refuse instead of estimating a part's loss.
          default: false
        channel_bandwidth_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.001
          description: Channel bandwidth. Every part must cover the channel's edges,
            and its filter must pass this width.
        impedance_ohm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: Impedance. Of a cable. By default 50.
        feeder_manufacturer:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Feeder manufacturer. The whole name, in any case.
        max_feeder_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Maximum feeder loss. For both sites together.
        min_return_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum return loss. Of the feeder.
        min_isolation_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum isolation. Of the circulator.
        return_frequency_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Return frequency. From B to A.
        temperature_c:
          type:
          - number
          - 'null'
          format: double
          maximum: 150
          minimum: -60
          description: Temperature. Of the feeder. Without it no correction is made.
        antenna_vswr:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: Antenna VSWR. At both sites. Without it the antennas are matched.
        transmit_power_dbm:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: -200
          description: Transmit power. At each radio's port. The feeder must be rated
            for it.
        accessories:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/AddedAccessoryRequest'
          description: Accessories. Added to each feeder of a site.
        channel_plan:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Channel plan. Gives the frequencies and the channel bandwidth.
            A slug.
        channels:
          type:
          - array
          - 'null'
          items:
            type: integer
            maximum: 10000
            minimum: 1
          maxItems: 64
          minItems: 1
          description: Channels. In the order of site A's chain, such as 1, 3, 5,
            7. By default the first ones.
        high_site:
          oneOf:
          - $ref: '#/components/schemas/LinkRequestHighSite'
          - type: 'null'
          description: High site. It sends in the plan's upper half. By default B.
        co_channel:
          type:
          - boolean
          - 'null'
          description: 'Co-channel. XPIC: each channel is used on both polarisations,
            so half as many are needed.'
        channel_spacing_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.001
          description: Channel spacing. Without a plan, the channels count upward
            from the frequency and the return frequency.
        filter_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Filter loss. A supplier's figure for one channel filter, in
            place of a catalog part.
        band_filter_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Band filter loss. A supplier's figure for one band filter,
            in place of a catalog part.
        circulator_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Circulator loss. A supplier's figure for one pass, in place
            of a catalog part.
        mounting_a:
          oneOf:
          - $ref: '#/components/schemas/LinkRequestMountingA'
          - type: 'null'
          description: Mounting at A. By default indoor. Outdoor includes split-mount.
        mounting_b:
          oneOf:
          - $ref: '#/components/schemas/LinkRequestMountingB'
          - type: 'null'
          description: Mounting at B. By default the same as at A.
        branching_loss_a_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Branching loss at A. The radio maker's figure for one way through
            the site. It replaces the modelled branching and OMT.
        branching_loss_b_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Branching loss at B. By default the same as at A.
        feeder_b:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Feeder at B. Another cable or waveguide for site B. A slug.
        diversity_length_a_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: 'Diversity length at A. Space diversity: the feeder of a second
            antenna.'
        diversity_length_b_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Diversity length at B. By default the same as at A.
        duplexer:
          oneOf:
          - $ref: '#/components/schemas/LinkRequestDuplexer'
          - type: 'null'
          description: Duplexer. By default three-port. A four-port one adds a junction
            and a load on the receive side.
        transmit_isolators:
          type:
          - boolean
          - 'null'
          description: Transmit isolators. A circulator and a load after each indoor
            transmitter.
        terminations:
          type:
          - boolean
          - 'null'
          description: Terminations. Completes each run with its connectors, flexible
            twist, window, grounding, hangers and dry air.
        flange:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Flange. Of the radios and the antennas, such as PDR70 or CPR137G.
            It is the default for all four ports.
        distance_km:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Distance. Of the hop. Gives the received level.
        antenna_gain_a_dbi:
          type:
          - number
          - 'null'
          format: double
          maximum: 80
          minimum: -20
          description: Antenna gain at A. At the link's frequency.
        antenna_gain_b_dbi:
          type:
          - number
          - 'null'
          format: double
          maximum: 80
          minimum: -20
          description: Antenna gain at B. By default the same as at A.
        receiver_threshold_dbm:
          type:
          - number
          - 'null'
          format: double
          maximum: 0
          minimum: -200
          description: Receiver threshold. At the radio's port. Gives the fade margin.
        other_path_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Other path loss. Your own allowance, as for radomes.
        min_fade_margin_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum fade margin. Rules out feeders that miss it in either
            direction.
        name:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Link name. Goes on every hand-over.
        name_a:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Name of site A. Goes on every hand-over.
        name_b:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Name of site B. Goes on every hand-over.
        frequency_pairs:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/FrequencyPairRequest'
          description: Frequency pairs. The licence's own frequencies in MHz, in the
            order of site A's chain. They replace a channel plan.
        polarisation:
          oneOf:
          - $ref: '#/components/schemas/LinkRequestPolarisation'
          - type: 'null'
          description: Polarisation. Of a link on one polarisation. Rain fades H more
            than V.
        one_way:
          type:
          - boolean
          - 'null'
          description: One way. A only transmits and B only receives, so there is
            no duplexer.
          default: false
        gases:
          type:
          - boolean
          - 'null'
          description: Gases. Counts absorption by oxygen and water vapour in the
            received level.
        water_vapour_g_per_m3:
          type:
          - number
          - 'null'
          format: double
          maximum: 50
          minimum: 0
          description: Water vapour. By default 7.5, at 15 °C and 1013.25 hPa.
        rain_rate_mm_per_h:
          type:
          - number
          - 'null'
          format: double
          maximum: 300
          minimum: 0
          description: Rain rate. Exceeded for 0.01% of the year. Gives the rain fade,
            which is compared with the fade margin.
        receiver_overload_dbm:
          type:
          - number
          - 'null'
          format: double
          maximum: 50
          minimum: -100
          description: Receiver overload. A level above this is warned of. By default
            −20 is assumed.
        practice:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Practice. A team's defaults and installation kit. An option
            that is given here overrides it. A slug.
        radio_port_a:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: 'Radio port at A. Where the run starts: on the radio, its branching
            or its coupler. Such as N female or PDR70.'
        radio_port_b:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Radio port at B. By default the same as at A.
        antenna_port_a:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Antenna port at A. Where the run ends. Giving any port turns
            the terminations on.
        antenna_port_b:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Antenna port at B. By default the same as at A.
        min_rejection_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum rejection. Of each filter.
        approved_only:
          type:
          - boolean
          - 'null'
          description: Approved parts only. Picks only parts that are marked approved.
        if_length_a_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: IF cable length at A. From the indoor unit to each outdoor
            radio. It is in the bill, and not in the loss.
        if_length_b_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: IF cable length at B. By default the same as at A.
        if_cable:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: IF cable. The cable between the indoor unit and an outdoor
            radio. A slug.
        if_frequency_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 6000
          minimum: 1
          description: IF frequency. Where the IF cable's loss is checked. By default
            350.
        max_if_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Maximum IF cable loss. More is warned of. By default 20.
      required:
      - length_a_m
      additionalProperties: false
    LinkRequestDuplexer:
      enum:
      - three_port
      - four_port
      type: string
      x-spec-enum-id: a879adf1114f5c24
    LinkRequestHighSite:
      enum:
      - a
      - b
      type: string
      x-spec-enum-id: eb831493614d681b
    LinkRequestMethod:
      enum:
      - textbook
      - signal_path
      type: string
      x-spec-enum-id: 52e6d3ae6f2350ec
    LinkRequestMountingA:
      enum:
      - indoor
      - outdoor
      type: string
      x-spec-enum-id: 5be285c8c2aafc15
    LinkRequestMountingB:
      enum:
      - indoor
      - outdoor
      type: string
      x-spec-enum-id: 5be285c8c2aafc15
    LinkRequestPolarisation:
      enum:
      - V
      - H
      type: string
      x-spec-enum-id: d99e1ed50cb20390
    LinkRequestPrefer:
      enum:
      - lowest_loss
      - smallest
      - practical
      type: string
      x-spec-enum-id: a15e6c5966ce26d8
    LinkRequestProtection:
      enum:
      - twin_path
      - hot_standby
      type: string
      x-spec-enum-id: 09f2aca977014f59
    LinkResult:
      type: object
      description: One link's totals, parts and warnings or, if `errors` has any,
        nulls.
      properties:
        id:
          type:
          - string
          - integer
          - 'null'
        status:
          type: integer
          description: 'What the single request would have got: 200, 400 or 422. 413
            if the batch ran out of time.'
        total_loss_db:
          type:
          - number
          - 'null'
        feeder_loss_db:
          type:
          - number
          - 'null'
        branching_loss_db:
          type:
          - number
          - 'null'
        accessory_loss_db:
          type:
          - number
          - 'null'
        reverse_total_loss_db:
          type:
          - number
          - 'null'
          description: Null where the `reverse` of a single link is null.
        feeder:
          type:
          - string
          - 'null'
        filter:
          type:
          - string
          - 'null'
        circulator:
          type:
          - string
          - 'null'
        has_estimate:
          type:
          - boolean
          - 'null'
          description: Whether part of total_loss_db is an estimate.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Fault'
        estimated_loss_db:
          type:
          - number
          - 'null'
          description: That part.
        feeder_b:
          type:
          - string
          - 'null'
        level:
          oneOf:
          - $ref: '#/components/schemas/Level'
          - type: 'null'
        reverse_level:
          oneOf:
          - $ref: '#/components/schemas/Level'
          - type: 'null'
        name:
          type:
          - string
          - 'null'
      required:
      - id
      - status
      - total_loss_db
      - feeder_loss_db
      - branching_loss_db
      - accessory_loss_db
      - reverse_total_loss_db
      - feeder
      - filter
      - circulator
      - has_estimate
      - warnings
      - errors
      - estimated_loss_db
      - feeder_b
      - level
      - reverse_level
      - name
    LinksAnswer:
      type: object
      description: One result for each link, in order.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/LinkResult'
        catalog_revision:
          type: integer
      required:
      - results
      - catalog_revision
    LinksRequest:
      type: object
      description: Links to design against one revision of the catalog.
      properties:
        links:
          type: array
          items:
            $ref: '#/components/schemas/BatchLinkRequest'
          maxItems: 20000
      required:
      - links
      additionalProperties: false
    LossItem:
      type: object
      description: One term of the total.
      properties:
        stage:
          type: string
          description: filter, circulator, reflection, switch, coupler, omt, branching,
            accessory, feeder, mismatch or returned.
        label:
          type: string
        site:
          $ref: '#/components/schemas/Site'
        part:
          type:
          - string
          - 'null'
          description: The part's slug.
        quantity:
          type: number
        unit:
          type: string
          description: 'What the quantity counts: pass, or m.'
        unit_loss_db:
          type: number
        loss_db:
          type: number
        basis:
          $ref: '#/components/schemas/Basis'
        source:
          type: string
      required:
      - stage
      - label
      - site
      - part
      - quantity
      - unit
      - unit_loss_db
      - loss_db
      - basis
      - source
    Materials:
      type: object
      description: The tables behind the coax calculation.
      properties:
        outer_conductors:
          type: array
          items:
            $ref: '#/components/schemas/OuterConductor'
        inner_conductors:
          type: array
          items:
            $ref: '#/components/schemas/InnerConductor'
        dielectrics:
          type: array
          items:
            $ref: '#/components/schemas/DielectricConstants'
      required:
      - outer_conductors
      - inner_conductors
      - dielectrics
    MismatchAnswer:
      type: object
      description: One mismatch in each of its measures. Null stands for infinity.
      properties:
        vswr:
          type:
          - number
          - 'null'
        return_loss_db:
          type:
          - number
          - 'null'
        reflection_coefficient:
          type: number
        mismatch_loss_db:
          type:
          - number
          - 'null'
          description: What the signal that passes loses.
        reflection_loss_db:
          type:
          - number
          - 'null'
          description: What the signal that is reflected loses.
      required:
      - vswr
      - return_loss_db
      - reflection_coefficient
      - mismatch_loss_db
      - reflection_loss_db
    MismatchRequest:
      type: object
      description: Any one measure of a mismatch.
      properties:
        vswr:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: 1
          description: A ratio to 1.
        return_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 300
          minimum: 0
          description: Positive.
        reflection_coefficient:
          type:
          - number
          - 'null'
          format: double
          maximum: 1
          minimum: 0
          description: The magnitude.
      additionalProperties: false
    Notice:
      type: object
      description: Something to know before you rely on the figures.
      properties:
        code:
          type: string
        message:
          type: string
        severity:
          $ref: '#/components/schemas/Severity'
          description: 'serious: the link may not work as designed. settle: to settle
            before ordering. note: for information.'
      required:
      - code
      - message
      - severity
    OuterConductor:
      type: object
      description: Ka, from table 4.1.
      properties:
        slug:
          type: string
        factor_min:
          type: number
        factor:
          type: number
        factor_max:
          type: number
      required:
      - slug
      - factor_min
      - factor
      - factor_max
    PaginatedAccessoryList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
        previous:
          type:
          - string
          - 'null'
        results:
          type: array
          items:
            $ref: '#/components/schemas/Accessory'
    PaginatedCableList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
        previous:
          type:
          - string
          - 'null'
        results:
          type: array
          items:
            $ref: '#/components/schemas/Cable'
    PaginatedChangeList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
        previous:
          type:
          - string
          - 'null'
        results:
          type: array
          items:
            $ref: '#/components/schemas/Change'
    PaginatedChannelPlanList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
        previous:
          type:
          - string
          - 'null'
        results:
          type: array
          items:
            $ref: '#/components/schemas/ChannelPlan'
    PaginatedCirculatorList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
        previous:
          type:
          - string
          - 'null'
        results:
          type: array
          items:
            $ref: '#/components/schemas/Circulator'
    PaginatedDielectricList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
        previous:
          type:
          - string
          - 'null'
        results:
          type: array
          items:
            $ref: '#/components/schemas/Dielectric'
    PaginatedFilterList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
        previous:
          type:
          - string
          - 'null'
        results:
          type: array
          items:
            $ref: '#/components/schemas/Filter'
    PaginatedPracticeList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
        previous:
          type:
          - string
          - 'null'
        results:
          type: array
          items:
            $ref: '#/components/schemas/Practice'
    PaginatedWaveguideList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
        previous:
          type:
          - string
          - 'null'
        results:
          type: array
          items:
            $ref: '#/components/schemas/Waveguide'
    PatchedAccessoryRequest:
      type: object
      description: One accessory of the catalog.
      properties:
        slug:
          type: string
          minLength: 1
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          minLength: 1
          description: Name.
          maxLength: 200
        manufacturer:
          type: string
          description: Manufacturer.
          maxLength: 100
        part_number:
          type: string
          description: Part number. The manufacturer's. It goes on the bill.
          maxLength: 100
        item_code:
          type: string
          description: Item code. Your team's own. It goes on the bill.
          maxLength: 100
        kind:
          enum:
          - connector
          - adapter
          - flex
          - window
          - switch
          - coupler
          - omt
          - jumper
          - arrestor
          - grounding_kit
          - hanger
          - hoisting_grip
          - wall_entry
          - weatherproofing
          - dry_air
          type: string
          x-spec-enum-id: 8710cafa33a3964b
          description: Kind.
        band_low_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band low (GHz). Empty where no band is stated.
        band_high_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band high (GHz).
        insertion_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Insertion loss (dB).
        standby_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Standby loss (dB). Of a coupler's or switch's second port.
        loss_db_per_sqrt_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Loss slope (dB/√GHz). Multiplied by √f and added to the insertion
            loss.
        estimated:
          type: boolean
          description: Estimated. The loss is an assumption, not a published figure.
        waveguide_size:
          type: string
          description: Waveguide size. Of its flanges, such as WR-137.
          maxLength: 20
        port_1:
          type: string
          description: Port 1. Such as N male or PDR70. A connector has only this
            one. On a coupler, switch or OMT it faces the radios.
          maxLength: 60
        port_2:
          type: string
          description: Port 2. The other end. Empty means the same as port 1, with
            the opposite gender.
          maxLength: 60
        length_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.1
          description: Length (mm). Of a flexible section or a jumper.
        fits:
          type: array
          items:
            type: string
            minLength: 1
            pattern: ^[a-z0-9][a-z0-9_-]*$
            maxLength: 100
          description: Fits. The slugs of the cables and waveguides that it is made
            for.
          maxItems: 200
        source:
          type: string
          description: Source. Where the figures came from. Shown with every loss.
          maxLength: 500
        datasheet_url:
          description: Datasheet URL.
          oneOf:
          - type: string
            format: uri
            maxLength: 500
            minLength: 1
          - type: string
            maxLength: 0
        notes:
          type: string
          description: Notes.
          maxLength: 10000
        discontinued:
          type: boolean
          description: Discontinued. Never picked unless named.
        approved:
          type: boolean
          description: Approved. By your team. A practice can allow approved parts
            only.
      additionalProperties: false
    PatchedCableRequest:
      type: object
      description: One cable of the catalog.
      properties:
        slug:
          type: string
          minLength: 1
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          minLength: 1
          description: Name.
          maxLength: 200
        manufacturer:
          type: string
          description: Manufacturer.
          maxLength: 100
        part_number:
          type: string
          description: Part number. The manufacturer's. It goes on the bill.
          maxLength: 100
        item_code:
          type: string
          description: Item code. Your team's own. It goes on the bill.
          maxLength: 100
        size:
          type: string
          description: Size. Nominal, in inches or millimetres, such as 7/8, 1 5/8
            or 12 mm.
          maxLength: 20
        impedance_ohm:
          type: number
          format: double
          maximum: 1000
          minimum: 1
          description: Impedance (Ω).
        max_frequency_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Maximum frequency (GHz).
        inner_conductor:
          enum:
          - solid_wire
          - stranded_7
          - stranded_19
          - smooth_tube
          - corrugated_tube
          - ''
          type: string
          x-spec-enum-id: a591a0e00d7b10d0
          description: Inner conductor.
        inner_conductor_diameter_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Inner conductor diameter (mm).
        outer_conductor:
          enum:
          - smooth
          - corrugated
          - braided
          - ''
          type: string
          x-spec-enum-id: c84c30b7bb948009
          description: Outer conductor.
        outer_conductor_diameter_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Outer conductor diameter (mm). The inside diameter.
        outer_conductor_factor:
          type:
          - number
          - 'null'
          format: double
          maximum: 3
          minimum: 1
          description: Outer conductor factor. Ka. Empty means the usual one for the
            conductor.
        dielectric:
          type:
          - string
          - 'null'
          maxLength: 100
          pattern: ^[a-z0-9][a-z0-9_-]*$
          minLength: 1
          description: Dielectric.
        reference_temperature_c:
          type:
          - number
          - 'null'
          format: double
          maximum: 150
          minimum: -60
          description: Reference temperature (°C). Of the attenuation figures. Empty
            means 20 °C.
        estimated:
          type: boolean
          description: Estimated. The loss is an assumption, not a published figure.
        velocity_factor:
          type:
          - number
          - 'null'
          format: double
          maximum: 1
          minimum: 0.1
          description: Velocity factor. As a share of the speed of light, such as
            0.88.
        peak_power_kw:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 1.0e-06
          description: Peak power (kW).
        weight_kg_per_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0.0001
          description: Weight (kg/m).
        jacket_diameter_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Jacket diameter (mm).
        min_bend_radius_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.1
          description: Minimum bend radius (mm).
        clamp_spacing_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 20
          minimum: 0.05
          description: Clamp spacing (m). The bill counts a run's hangers from this.
        source:
          type: string
          description: Source. Where the figures came from. Shown with every loss.
          maxLength: 500
        datasheet_url:
          description: Datasheet URL.
          oneOf:
          - type: string
            format: uri
            maxLength: 500
            minLength: 1
          - type: string
            maxLength: 0
        notes:
          type: string
          description: Notes.
          maxLength: 10000
        discontinued:
          type: boolean
          description: Discontinued. Never picked unless named.
        approved:
          type: boolean
          description: Approved. By your team. A practice can allow approved parts
            only.
        attenuation:
          type: array
          items:
            $ref: '#/components/schemas/AttenuationPointRequest'
          description: A write replaces the whole list.
        bands:
          type: array
          items:
            $ref: '#/components/schemas/CableBandRequest'
          description: A write replaces the whole list.
        power:
          type: array
          items:
            $ref: '#/components/schemas/PowerPointRequest'
          description: A write replaces the whole list.
      additionalProperties: false
    PatchedChannelPlanRequest:
      type: object
      description: One channel plan of the catalog.
      properties:
        slug:
          type: string
          minLength: 1
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          minLength: 1
          description: Name.
          maxLength: 200
        standard:
          type: string
          description: Standard. Such as ITU-R F.383.
          maxLength: 100
        channel_width_mhz:
          type: number
          format: double
          maximum: 100000
          minimum: 0.001
          description: Channel width (MHz).
        step_mhz:
          type: number
          format: double
          maximum: 100000
          minimum: 0.001
          description: Step (MHz). From one channel's centre to the next.
        channels:
          type: integer
          maximum: 2000
          minimum: 1
          description: Channels. How many there are in each half of the band.
        first_channel:
          type: integer
          maximum: 10000
          minimum: 1
          description: First channel number. The number that a licence gives the lowest
            channel.
        first_lower_mhz:
          type: number
          format: double
          maximum: 1000000
          minimum: 1
          description: First lower centre (MHz). The centre of the first channel in
            the lower half.
        duplex_spacing_mhz:
          type: number
          format: double
          maximum: 100000
          minimum: 0.001
          description: Duplex spacing (MHz). From a channel's lower centre to its
            upper one.
        waveguide_size:
          type: string
          description: Waveguide size. The usual size of the radios' ports in this
            band, such as WR-137.
          maxLength: 20
        source:
          type: string
          description: Source. Where the figures came from. Shown with every loss.
          maxLength: 500
        notes:
          type: string
          description: Notes.
          maxLength: 10000
      additionalProperties: false
    PatchedCirculatorRequest:
      type: object
      description: One circulator of the catalog.
      properties:
        slug:
          type: string
          minLength: 1
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          minLength: 1
          description: Name.
          maxLength: 200
        manufacturer:
          type: string
          description: Manufacturer.
          maxLength: 100
        part_number:
          type: string
          description: Part number. The manufacturer's. It goes on the bill.
          maxLength: 100
        item_code:
          type: string
          description: Item code. Your team's own. It goes on the bill.
          maxLength: 100
        band_low_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band low (GHz).
        band_high_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band high (GHz).
        insertion_loss_db:
          type: number
          format: double
          maximum: 200
          minimum: 0
          description: Insertion loss (dB).
        isolation_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Isolation (dB).
        vswr:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: VSWR.
        port:
          type: string
          description: Port. Of all its connections, such as N female or PDR70.
          maxLength: 60
        average_power_w:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000
          minimum: 0.001
          description: Average power (W). The most that it is rated for.
        source:
          type: string
          description: Source. Where the figures came from. Shown with every loss.
          maxLength: 500
        datasheet_url:
          description: Datasheet URL.
          oneOf:
          - type: string
            format: uri
            maxLength: 500
            minLength: 1
          - type: string
            maxLength: 0
        notes:
          type: string
          description: Notes.
          maxLength: 10000
        discontinued:
          type: boolean
          description: Discontinued. Never picked unless named.
        approved:
          type: boolean
          description: Approved. By your team. A practice can allow approved parts
            only.
      additionalProperties: false
    PatchedDielectricRequest:
      type: object
      description: One dielectric of the catalog.
      properties:
        slug:
          type: string
          minLength: 1
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          minLength: 1
          description: Name.
          maxLength: 200
        permittivity:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: 1
          description: Relative permittivity.
        loss_tangent:
          type:
          - number
          - 'null'
          format: double
          maximum: 1
          minimum: 0
          description: Loss tangent.
        source:
          type: string
          description: Source. Where the figures came from. Shown with every loss.
          maxLength: 500
        notes:
          type: string
          description: Notes.
          maxLength: 10000
      additionalProperties: false
    PatchedFilterRequest:
      type: object
      description: One filter of the catalog.
      properties:
        slug:
          type: string
          minLength: 1
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          minLength: 1
          description: Name.
          maxLength: 200
        manufacturer:
          type: string
          description: Manufacturer.
          maxLength: 100
        part_number:
          type: string
          description: Part number. The manufacturer's. It goes on the bill.
          maxLength: 100
        item_code:
          type: string
          description: Item code. Your team's own. It goes on the bill.
          maxLength: 100
        band_low_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band low (GHz).
        band_high_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band high (GHz).
        insertion_loss_db:
          type: number
          format: double
          maximum: 200
          minimum: 0
          description: Insertion loss (dB).
        sections:
          type:
          - integer
          - 'null'
          maximum: 100
          minimum: 1
          description: Sections.
        passband_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.001
          description: Passband (MHz).
        rejection_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Rejection (dB).
        rejection_center_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Rejection centre (GHz).
        rejection_offset_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.001
          description: Rejection offset (MHz).
        return_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0.01
          description: Return loss (dB).
        port:
          type: string
          description: Port. Of all its connections, such as N female or PDR70.
          maxLength: 60
        average_power_w:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000
          minimum: 0.001
          description: Average power (W). The most that it is rated for.
        source:
          type: string
          description: Source. Where the figures came from. Shown with every loss.
          maxLength: 500
        datasheet_url:
          description: Datasheet URL.
          oneOf:
          - type: string
            format: uri
            maxLength: 500
            minLength: 1
          - type: string
            maxLength: 0
        notes:
          type: string
          description: Notes.
          maxLength: 10000
        discontinued:
          type: boolean
          description: Discontinued. Never picked unless named.
        approved:
          type: boolean
          description: Approved. By your team. A practice can allow approved parts
            only.
      additionalProperties: false
    PatchedPracticeRequest:
      type: object
      description: One practice of the catalog.
      properties:
        slug:
          type: string
          minLength: 1
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          minLength: 1
          description: Name.
          maxLength: 200
        method:
          enum:
          - textbook
          - signal_path
          - ''
          type: string
          x-spec-enum-id: 52e6d3ae6f2350ec
          description: Method. How the branching's loss is counted.
        prefer:
          enum:
          - lowest_loss
          - smallest
          - practical
          - ''
          type: string
          x-spec-enum-id: a15e6c5966ce26d8
          description: Prefer. Which of the suitable feeders is picked.
        terminations:
          type:
          - boolean
          - 'null'
          description: Terminations. Completes each run with its connectors and its
            kit.
        approved_only:
          type: boolean
          description: Approved parts only. Picks only parts that are marked as approved.
        feeder_manufacturer:
          type: string
          description: Feeder manufacturer. The whole name, in any case.
          maxLength: 100
        impedance_ohm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: Impedance (Ω). Of a cable. By default 50.
        temperature_c:
          type:
          - number
          - 'null'
          format: double
          maximum: 150
          minimum: -60
          description: Temperature (°C). Of the feeder. Without it no correction is
            made.
        antenna_vswr:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: Antenna VSWR. At both sites. Without it the antennas are matched.
        min_return_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum return loss (dB). Of the feeder.
        min_isolation_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum isolation (dB). Of the circulator.
        min_rejection_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum rejection (dB). Of a channel filter.
        gases:
          type:
          - boolean
          - 'null'
          description: Gases. Counts absorption by oxygen and water vapour in the
            received level.
        water_vapour_g_per_m3:
          type:
          - number
          - 'null'
          format: double
          maximum: 50
          minimum: 0
          description: Water vapour (g/m³). By default 7.5, at 15 °C and 1013.25 hPa.
        rain_rate_mm_per_h:
          type:
          - number
          - 'null'
          format: double
          maximum: 300
          minimum: 0
          description: Rain rate (mm/h). Exceeded for 0.01% of the year. Gives the
            rain fade, which is compared with the fade margin.
        receiver_overload_dbm:
          type:
          - number
          - 'null'
          format: double
          maximum: 50
          minimum: -100
          description: Receiver overload (dBm). A level above this is warned of. By
            default −20 is assumed.
        min_fade_margin_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum fade margin (dB). Rules out feeders that miss it in
            either direction.
        if_cable:
          description: IF cable. The slug of the cable to a split-mount radio.
          oneOf:
          - type: string
            pattern: ^[a-z0-9][a-z0-9_-]*$
            maxLength: 100
            minLength: 1
          - type: string
            maxLength: 0
        if_frequency_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 6000
          minimum: 1
          description: IF frequency (MHz). At which the IF cable's loss is found.
            By default 350.
        max_if_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Maximum IF loss (dB). An IF cable that loses more is warned
            of. By default 20.
        spare_from_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Spare length from (m). The shortest cut length that is ordered
            with spare. Empty orders none.
        spare_percent:
          type: number
          format: double
          maximum: 100
          minimum: 0
          description: Spare length (%). Rounded up to a whole metre. It is ordered,
            and is not in the loss.
        grounding_from_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Grounding kits from (m). The shortest run that gets them. Empty
            orders none.
        grounding_kits:
          type: integer
          maximum: 100
          minimum: 0
          description: Grounding kits. For each run, before those for its length.
        grounding_every_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0.05
          description: Grounding kit every (m). One more for each full such length.
            Empty adds none.
        hangers_from_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Hangers from (m). The shortest run that gets them. Empty orders
            none.
        hanger_every_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0.05
          description: Hanger every (m). For a line that states no clamp spacing.
            Empty orders none for such a line.
        hoisting_grip_from_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Hoisting grips from (m). The shortest run that gets them. Empty
            orders none.
        hoisting_grip_every_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0.05
          description: Hoisting grip every (m). One more for each full such length.
            Empty adds none.
        wall_entry:
          type: boolean
          description: Wall entry. One for each run that enters the building.
        arrestor:
          type: boolean
          description: Arrestor. One for each coaxial run that enters the building.
        arrestor_loss_db:
          type: number
          format: double
          maximum: 200
          minimum: 0
          description: Arrestor loss (dB). An estimate, used unless the catalog has
            an arrestor that suits.
        jumper_from_size_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Jumpers from size (mm). The smallest nominal size of cable
            that gets a jumper at each end. 7/8 inch is 22.2. Empty orders none.
        jumper_length_m:
          type: number
          format: double
          maximum: 30
          minimum: 0.1
          description: Jumper length (m).
        jumper_cable:
          description: Jumper cable. The slug of the cable that a jumper is made of.
          oneOf:
          - type: string
            pattern: ^[a-z0-9][a-z0-9_-]*$
            maxLength: 100
            minLength: 1
          - type: string
            maxLength: 0
        weatherproofing:
          type: boolean
          description: Weatherproofing. One kit for each coaxial joint outdoors.
        dry_air:
          type: boolean
          description: Dry air. One supply for each site with waveguide or air-dielectric
            cable.
        source:
          type: string
          description: Source. Where the figures came from. Shown with every loss.
          maxLength: 500
        notes:
          type: string
          description: Notes.
          maxLength: 10000
      additionalProperties: false
    PatchedWaveguideRequest:
      type: object
      description: One waveguide of the catalog.
      properties:
        slug:
          type: string
          minLength: 1
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          minLength: 1
          description: Name.
          maxLength: 200
        manufacturer:
          type: string
          description: Manufacturer.
          maxLength: 100
        part_number:
          type: string
          description: Part number. The manufacturer's. It goes on the bill.
          maxLength: 100
        item_code:
          type: string
          description: Item code. Your team's own. It goes on the bill.
          maxLength: 100
        band_low_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band low (GHz).
        band_high_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band high (GHz).
        shape:
          enum:
          - elliptical
          - rectangular
          type: string
          x-spec-enum-id: 0842354e65415feb
          description: Shape.
        cutoff_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Cutoff (GHz).
        width_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: 'Width (mm). Inside: the broad wall, or the major axis.'
        height_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Height (mm).
        vswr:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: VSWR.
        return_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0.01
          description: Return loss (dB).
        reference_temperature_c:
          type:
          - number
          - 'null'
          format: double
          maximum: 150
          minimum: -60
          description: Reference temperature (°C). Of the attenuation figures. Empty
            means 20 °C.
        estimated:
          type: boolean
          description: Estimated. The loss is an assumption, not a published figure.
        velocity_factor:
          type:
          - number
          - 'null'
          format: double
          maximum: 1
          minimum: 0.1
          description: Velocity factor. As a share of the speed of light, such as
            0.88.
        peak_power_kw:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 1.0e-06
          description: Peak power (kW).
        weight_kg_per_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0.0001
          description: Weight (kg/m).
        jacket_diameter_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Jacket diameter (mm).
        min_bend_radius_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.1
          description: Minimum bend radius (mm).
        clamp_spacing_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 20
          minimum: 0.05
          description: Clamp spacing (m). The bill counts a run's hangers from this.
        source:
          type: string
          description: Source. Where the figures came from. Shown with every loss.
          maxLength: 500
        datasheet_url:
          description: Datasheet URL.
          oneOf:
          - type: string
            format: uri
            maxLength: 500
            minLength: 1
          - type: string
            maxLength: 0
        notes:
          type: string
          description: Notes.
          maxLength: 10000
        discontinued:
          type: boolean
          description: Discontinued. Never picked unless named.
        approved:
          type: boolean
          description: Approved. By your team. A practice can allow approved parts
            only.
        attenuation:
          type: array
          items:
            $ref: '#/components/schemas/AttenuationPointRequest'
          description: A write replaces the whole list.
        power:
          type: array
          items:
            $ref: '#/components/schemas/PowerPointRequest'
          description: A write replaces the whole list.
      additionalProperties: false
    PowerPoint:
      type: object
      description: One power rating of the catalog.
      properties:
        frequency_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Frequency (GHz).
        average_power_kw:
          type: number
          format: double
          maximum: 100000
          minimum: 1.0e-06
          description: Average power (kW).
      required:
      - frequency_ghz
      - average_power_kw
    PowerPointRequest:
      type: object
      description: One power rating of the catalog.
      properties:
        frequency_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Frequency (GHz).
        average_power_kw:
          type: number
          format: double
          maximum: 100000
          minimum: 1.0e-06
          description: Average power (kW).
      required:
      - average_power_kw
      - frequency_ghz
      additionalProperties: false
    Practice:
      type: object
      description: One practice of the catalog.
      properties:
        slug:
          type: string
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          description: Name.
          maxLength: 200
        method:
          enum:
          - textbook
          - signal_path
          - ''
          type: string
          x-spec-enum-id: 52e6d3ae6f2350ec
          description: Method. How the branching's loss is counted.
        prefer:
          enum:
          - lowest_loss
          - smallest
          - practical
          - ''
          type: string
          x-spec-enum-id: a15e6c5966ce26d8
          description: Prefer. Which of the suitable feeders is picked.
        terminations:
          type:
          - boolean
          - 'null'
          description: Terminations. Completes each run with its connectors and its
            kit.
        approved_only:
          type: boolean
          description: Approved parts only. Picks only parts that are marked as approved.
        feeder_manufacturer:
          type: string
          description: Feeder manufacturer. The whole name, in any case.
          maxLength: 100
        impedance_ohm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: Impedance (Ω). Of a cable. By default 50.
        temperature_c:
          type:
          - number
          - 'null'
          format: double
          maximum: 150
          minimum: -60
          description: Temperature (°C). Of the feeder. Without it no correction is
            made.
        antenna_vswr:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: Antenna VSWR. At both sites. Without it the antennas are matched.
        min_return_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum return loss (dB). Of the feeder.
        min_isolation_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum isolation (dB). Of the circulator.
        min_rejection_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum rejection (dB). Of a channel filter.
        gases:
          type:
          - boolean
          - 'null'
          description: Gases. Counts absorption by oxygen and water vapour in the
            received level.
        water_vapour_g_per_m3:
          type:
          - number
          - 'null'
          format: double
          maximum: 50
          minimum: 0
          description: Water vapour (g/m³). By default 7.5, at 15 °C and 1013.25 hPa.
        rain_rate_mm_per_h:
          type:
          - number
          - 'null'
          format: double
          maximum: 300
          minimum: 0
          description: Rain rate (mm/h). Exceeded for 0.01% of the year. Gives the
            rain fade, which is compared with the fade margin.
        receiver_overload_dbm:
          type:
          - number
          - 'null'
          format: double
          maximum: 50
          minimum: -100
          description: Receiver overload (dBm). A level above this is warned of. By
            default −20 is assumed.
        min_fade_margin_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum fade margin (dB). Rules out feeders that miss it in
            either direction.
        if_cable:
          description: IF cable. The slug of the cable to a split-mount radio.
          oneOf:
          - type: string
            pattern: ^[a-z0-9][a-z0-9_-]*$
            maxLength: 100
            minLength: 1
          - type: string
            maxLength: 0
        if_frequency_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 6000
          minimum: 1
          description: IF frequency (MHz). At which the IF cable's loss is found.
            By default 350.
        max_if_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Maximum IF loss (dB). An IF cable that loses more is warned
            of. By default 20.
        spare_from_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Spare length from (m). The shortest cut length that is ordered
            with spare. Empty orders none.
        spare_percent:
          type: number
          format: double
          maximum: 100
          minimum: 0
          description: Spare length (%). Rounded up to a whole metre. It is ordered,
            and is not in the loss.
        grounding_from_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Grounding kits from (m). The shortest run that gets them. Empty
            orders none.
        grounding_kits:
          type: integer
          maximum: 100
          minimum: 0
          description: Grounding kits. For each run, before those for its length.
        grounding_every_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0.05
          description: Grounding kit every (m). One more for each full such length.
            Empty adds none.
        hangers_from_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Hangers from (m). The shortest run that gets them. Empty orders
            none.
        hanger_every_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0.05
          description: Hanger every (m). For a line that states no clamp spacing.
            Empty orders none for such a line.
        hoisting_grip_from_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Hoisting grips from (m). The shortest run that gets them. Empty
            orders none.
        hoisting_grip_every_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0.05
          description: Hoisting grip every (m). One more for each full such length.
            Empty adds none.
        wall_entry:
          type: boolean
          description: Wall entry. One for each run that enters the building.
        arrestor:
          type: boolean
          description: Arrestor. One for each coaxial run that enters the building.
        arrestor_loss_db:
          type: number
          format: double
          maximum: 200
          minimum: 0
          description: Arrestor loss (dB). An estimate, used unless the catalog has
            an arrestor that suits.
        jumper_from_size_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Jumpers from size (mm). The smallest nominal size of cable
            that gets a jumper at each end. 7/8 inch is 22.2. Empty orders none.
        jumper_length_m:
          type: number
          format: double
          maximum: 30
          minimum: 0.1
          description: Jumper length (m).
        jumper_cable:
          description: Jumper cable. The slug of the cable that a jumper is made of.
          oneOf:
          - type: string
            pattern: ^[a-z0-9][a-z0-9_-]*$
            maxLength: 100
            minLength: 1
          - type: string
            maxLength: 0
        weatherproofing:
          type: boolean
          description: Weatherproofing. One kit for each coaxial joint outdoors.
        dry_air:
          type: boolean
          description: Dry air. One supply for each site with waveguide or air-dielectric
            cable.
        source:
          type: string
          description: Source. Where the figures came from. Shown with every loss.
          maxLength: 500
        notes:
          type: string
          description: Notes.
          maxLength: 10000
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/EntryWarning'
          readOnly: true
      required:
      - slug
      - name
      - method
      - prefer
      - terminations
      - approved_only
      - feeder_manufacturer
      - impedance_ohm
      - temperature_c
      - antenna_vswr
      - min_return_loss_db
      - min_isolation_db
      - min_rejection_db
      - gases
      - water_vapour_g_per_m3
      - rain_rate_mm_per_h
      - receiver_overload_dbm
      - min_fade_margin_db
      - if_cable
      - if_frequency_mhz
      - max_if_loss_db
      - spare_from_m
      - spare_percent
      - grounding_from_m
      - grounding_kits
      - grounding_every_m
      - hangers_from_m
      - hanger_every_m
      - hoisting_grip_from_m
      - hoisting_grip_every_m
      - wall_entry
      - arrestor
      - arrestor_loss_db
      - jumper_from_size_mm
      - jumper_length_m
      - jumper_cable
      - weatherproofing
      - dry_air
      - source
      - notes
      - warnings
    PracticeRequest:
      type: object
      description: One practice of the catalog.
      properties:
        slug:
          type: string
          minLength: 1
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          minLength: 1
          description: Name.
          maxLength: 200
        method:
          oneOf:
          - $ref: '#/components/schemas/PracticeRequestMethod'
          - type: 'null'
          description: Method. How the branching's loss is counted.
        prefer:
          oneOf:
          - $ref: '#/components/schemas/PracticeRequestPrefer'
          - type: 'null'
          description: Prefer. Which of the suitable feeders is picked.
        terminations:
          type:
          - boolean
          - 'null'
          description: Terminations. Completes each run with its connectors and its
            kit.
        approved_only:
          type:
          - boolean
          - 'null'
          description: Approved parts only. Picks only parts that are marked as approved.
        feeder_manufacturer:
          type:
          - string
          - 'null'
          maxLength: 100
          description: Feeder manufacturer. The whole name, in any case.
        impedance_ohm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: Impedance (Ω). Of a cable. By default 50.
        temperature_c:
          type:
          - number
          - 'null'
          format: double
          maximum: 150
          minimum: -60
          description: Temperature (°C). Of the feeder. Without it no correction is
            made.
        antenna_vswr:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: Antenna VSWR. At both sites. Without it the antennas are matched.
        min_return_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum return loss (dB). Of the feeder.
        min_isolation_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum isolation (dB). Of the circulator.
        min_rejection_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum rejection (dB). Of a channel filter.
        gases:
          type:
          - boolean
          - 'null'
          description: Gases. Counts absorption by oxygen and water vapour in the
            received level.
        water_vapour_g_per_m3:
          type:
          - number
          - 'null'
          format: double
          maximum: 50
          minimum: 0
          description: Water vapour (g/m³). By default 7.5, at 15 °C and 1013.25 hPa.
        rain_rate_mm_per_h:
          type:
          - number
          - 'null'
          format: double
          maximum: 300
          minimum: 0
          description: Rain rate (mm/h). Exceeded for 0.01% of the year. Gives the
            rain fade, which is compared with the fade margin.
        receiver_overload_dbm:
          type:
          - number
          - 'null'
          format: double
          maximum: 50
          minimum: -100
          description: Receiver overload (dBm). A level above this is warned of. By
            default −20 is assumed.
        min_fade_margin_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum fade margin (dB). Rules out feeders that miss it in
            either direction.
        if_cable:
          oneOf:
          - type: string
            pattern: ^[a-z0-9][a-z0-9_-]*$
            maxLength: 100
            minLength: 1
          - type: string
            maxLength: 0
          - type: 'null'
          description: IF cable. The slug of the cable to a split-mount radio.
        if_frequency_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 6000
          minimum: 1
          description: IF frequency (MHz). At which the IF cable's loss is found.
            By default 350.
        max_if_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Maximum IF loss (dB). An IF cable that loses more is warned
            of. By default 20.
        spare_from_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Spare length from (m). The shortest cut length that is ordered
            with spare. Empty orders none.
        spare_percent:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: 0
          description: Spare length (%). Rounded up to a whole metre. It is ordered,
            and is not in the loss.
        grounding_from_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Grounding kits from (m). The shortest run that gets them. Empty
            orders none.
        grounding_kits:
          type:
          - integer
          - 'null'
          maximum: 100
          minimum: 0
          description: Grounding kits. For each run, before those for its length.
        grounding_every_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0.05
          description: Grounding kit every (m). One more for each full such length.
            Empty adds none.
        hangers_from_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Hangers from (m). The shortest run that gets them. Empty orders
            none.
        hanger_every_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0.05
          description: Hanger every (m). For a line that states no clamp spacing.
            Empty orders none for such a line.
        hoisting_grip_from_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Hoisting grips from (m). The shortest run that gets them. Empty
            orders none.
        hoisting_grip_every_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0.05
          description: Hoisting grip every (m). One more for each full such length.
            Empty adds none.
        wall_entry:
          type:
          - boolean
          - 'null'
          description: Wall entry. One for each run that enters the building.
        arrestor:
          type:
          - boolean
          - 'null'
          description: Arrestor. One for each coaxial run that enters the building.
        arrestor_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Arrestor loss (dB). An estimate, used unless the catalog has
            an arrestor that suits.
        jumper_from_size_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Jumpers from size (mm). The smallest nominal size of cable
            that gets a jumper at each end. 7/8 inch is 22.2. Empty orders none.
        jumper_length_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 30
          minimum: 0.1
          description: Jumper length (m).
        jumper_cable:
          oneOf:
          - type: string
            pattern: ^[a-z0-9][a-z0-9_-]*$
            maxLength: 100
            minLength: 1
          - type: string
            maxLength: 0
          - type: 'null'
          description: Jumper cable. The slug of the cable that a jumper is made of.
        weatherproofing:
          type:
          - boolean
          - 'null'
          description: Weatherproofing. One kit for each coaxial joint outdoors.
        dry_air:
          type:
          - boolean
          - 'null'
          description: Dry air. One supply for each site with waveguide or air-dielectric
            cable.
        source:
          type:
          - string
          - 'null'
          maxLength: 500
          description: Source. Where the figures came from. Shown with every loss.
        notes:
          type:
          - string
          - 'null'
          maxLength: 10000
          description: Notes.
      required:
      - name
      - slug
      additionalProperties: false
    PracticeRequestMethod:
      enum:
      - textbook
      - signal_path
      - ''
      type: string
      x-spec-enum-id: 52e6d3ae6f2350ec
    PracticeRequestPrefer:
      enum:
      - lowest_loss
      - smallest
      - practical
      - ''
      type: string
      x-spec-enum-id: a15e6c5966ce26d8
    Problem:
      type: object
      description: An RFC 9457 problem, with one entry in `errors` for each thing
        that is wrong.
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
      required:
      - type
      - title
      - status
      - detail
      - errors
    Rejection:
      type: object
      description: A near miss.
      properties:
        role:
          $ref: '#/components/schemas/Role'
        slug:
          type: string
        name:
          type: string
        code:
          type: string
        reason:
          type: string
      required:
      - role
      - slug
      - name
      - code
      - reason
    Role:
      type: string
      enum:
      - feeder
      - filter
      - circulator
    Run:
      type: object
      description: The signal path from a site's radio or branching to one antenna,
        on one polarisation.
      properties:
        site:
          $ref: '#/components/schemas/Site'
        diversity:
          type: boolean
          description: True if it goes to the diversity antenna.
        polarisation:
          type:
          - string
          - 'null'
          description: V or H, in a cross-polar system or if the request states it.
        radio_port:
          type: string
        antenna_port:
          type: string
        loss_db:
          type: number
          description: Of its pieces together, at the answer's frequency_ghz.
        pieces:
          type: array
          items:
            $ref: '#/components/schemas/RunPiece'
          description: From the radio to the antenna. Every joint mates.
        assumed_ports:
          type: array
          items:
            type: string
          description: radio_port, antenna_port or both, if the request does not give
            them.
      required:
      - site
      - diversity
      - polarisation
      - radio_port
      - antenna_port
      - loss_db
      - pieces
      - assumed_ports
    RunPiece:
      type: object
      description: One piece of a run.
      properties:
        role:
          type: string
          description: 'As in the bill: feeder, connector, flex, window, adapter,
            jumper, arrestor or accessory.'
        part:
          type:
          - string
          - 'null'
          description: The part's slug, or null if it is made to order.
        name:
          type: string
        ports:
          type: array
          items:
            type: string
          description: The end towards the radio first. The bare end of a feeder is
            the feeder's name.
        length_m:
          type:
          - number
          - 'null'
          description: Of a feeder, without its spare length, or of a twist or a jumper.
        loss_db:
          type: number
        basis:
          $ref: '#/components/schemas/Basis'
        quantity:
          type: integer
          description: 1, except for an accessory that the request adds more than
            10 of.
      required:
      - role
      - part
      - name
      - ports
      - length_m
      - loss_db
      - basis
      - quantity
    SelectAnswer:
      type: object
      description: Suitable parts, best first.
      properties:
        feeders:
          type: array
          items:
            $ref: '#/components/schemas/ChosenFeeder'
        filters:
          type: array
          items:
            $ref: '#/components/schemas/ChosenComponent'
        circulators:
          type: array
          items:
            $ref: '#/components/schemas/ChosenComponent'
        rejected:
          type: array
          items:
            $ref: '#/components/schemas/Rejection'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: integer
      required:
      - feeders
      - filters
      - circulators
      - rejected
      - warnings
      - catalog_revision
    SelectRequest:
      type: object
      description: A frequency and limits to find parts for.
      properties:
        frequency_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Frequency. From A to B. Or give a plan or frequency pairs.
        length_b_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Length at B. By default the same as at A.
        return_frequency_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Return frequency. From B to A.
        channel_bandwidth_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.001
          description: Channel bandwidth. Every part must cover the channel's edges,
            and its filter must pass this width.
        prefer:
          oneOf:
          - $ref: '#/components/schemas/SelectRequestPrefer'
          - type: 'null'
          description: Prefer. Practical is waveguide above 3 GHz, or else the narrowest
            cable nearly as good as the best.
        temperature_c:
          type:
          - number
          - 'null'
          format: double
          maximum: 150
          minimum: -60
          description: Temperature. Of the feeder. Without it no correction is made.
        feeder_kinds:
          type:
          - array
          - 'null'
          items:
            enum:
            - coax
            - elliptical
            - rectangular
            type: string
            x-spec-enum-id: 4eff22fb0a7adf3f
          maxItems: 3
          minItems: 1
          description: Feeder kinds. By default coaxial and elliptical.
        strict:
          type:
          - boolean
          - 'null'
          description: Refuse estimates. Refuse instead of estimating a part's loss.
          default: false
        impedance_ohm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: Impedance. Of a cable. By default 50.
        feeder_manufacturer:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Feeder manufacturer. The whole name, in any case.
        max_feeder_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Maximum feeder loss. For both sites together.
        min_return_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum return loss. Of the feeder.
        min_isolation_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum isolation. Of the circulator.
        min_rejection_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum rejection. Of each filter.
        approved_only:
          type:
          - boolean
          - 'null'
          description: Approved parts only. Picks only parts that are marked approved.
        length_a_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Needed only for max_feeder_loss_db and the practical feeder.
        limit:
          type:
          - integer
          - 'null'
          maximum: 500
          minimum: 1
          description: The most parts of each family.
          default: 50
      required:
      - frequency_ghz
      additionalProperties: false
    SelectRequestPrefer:
      enum:
      - lowest_loss
      - smallest
      - practical
      type: string
      x-spec-enum-id: a15e6c5966ce26d8
    Sender:
      type: string
      enum:
      - a
      - b
    Severity:
      type: string
      enum:
      - serious
      - settle
      - note
    Site:
      type: string
      enum:
      - a
      - b
    Specification:
      type: object
      description: What a supplier needs in order to quote. Null does not apply, or
        is not known from the request.
      properties:
        center_ghz:
          type:
          - number
          - 'null'
          description: Of a filter.
        passband_mhz:
          type:
          - number
          - 'null'
          description: The width that a filter must pass.
        reject_offset_mhz:
          type:
          - number
          - 'null'
          description: From the centre to the nearest centre that it must reflect.
        band_low_ghz:
          type:
          - number
          - 'null'
          description: The lowest channel edge that passes through the piece.
        band_high_ghz:
          type:
          - number
          - 'null'
        max_loss_db:
          type:
          - number
          - 'null'
          description: What the budget took, for one piece or one pass. See `assumed`.
        interface:
          type:
          - string
          - 'null'
          description: The waveguide size and flange, or the feeder that it must fit.
        length_mm:
          type:
          - number
          - 'null'
          description: Of a flexible twist, a jumper or one cut length.
        standby_loss_db:
          type:
          - number
          - 'null'
          description: What the budget assumed for a coupler's second port.
        min_isolation_db:
          type:
          - number
          - 'null'
          description: Of a circulator. Without terminations, only the request's limit.
        power_w:
          type:
          - number
          - 'null'
          description: Of the transmitters that pass through it, if transmit_power_dbm
            was given. Null for installation kit, an IF cable's pieces and a splitter
            that only receives.
        min_rejection_db:
          type:
          - number
          - 'null'
          description: Of a filter, at reject_offset_mhz.
        min_return_loss_db:
          type:
          - number
          - 'null'
          description: Of a filter or a load.
        assumed:
          type: array
          items:
            type: string
          description: The fields here that are Feedline's assumptions, for the supplier
            to confirm. They are not limits. It has `ports` if the line's ports are
            assumed.
      required:
      - center_ghz
      - passband_mhz
      - reject_offset_mhz
      - band_low_ghz
      - band_high_ghz
      - max_loss_db
      - interface
      - length_mm
      - standby_loss_db
      - min_isolation_db
      - power_w
      - min_rejection_db
      - min_return_loss_db
      - assumed
    StationPath:
      type: object
      description: One channel's way through both stations.
      properties:
        name:
          type: string
        standby:
          type: boolean
          description: True if it carries no traffic in normal operation.
        polarization:
          type:
          - string
          - 'null'
          description: V or H, in a cross-polar system or if the request states it.
        site_a_loss_db:
          type: number
          description: The branching loss at site A.
        site_b_loss_db:
          type: number
        branching_loss_db:
          type: number
        total_loss_db:
          type: number
        channel:
          type:
          - integer
          - 'null'
          description: Its number, if the request gave channel_plan, frequency_pairs
            or channel_spacing_mhz.
        frequency_ghz:
          type:
          - number
          - 'null'
          description: The frequency at which its losses are found. Null in a `branching`
            without one.
        diversity:
          type: boolean
          description: True if it uses a diversity antenna. Such a path is standby
            too.
        level:
          oneOf:
          - $ref: '#/components/schemas/Level'
          - type: 'null'
      required:
      - name
      - standby
      - polarization
      - site_a_loss_db
      - site_b_loss_db
      - branching_loss_db
      - total_loss_db
      - channel
      - frequency_ghz
      - diversity
      - level
    Status:
      type: string
      enum:
      - created
      - updated
      - unchanged
    SweepAnswer:
      type: object
      description: Arrays with one value for each frequency. A loss is null where
        a part that it needs is outside its band.
      properties:
        frequency_ghz:
          type: array
          items:
            type: number
        total_loss_db:
          type: array
          items:
            type:
            - number
            - 'null'
        feeder_loss_db:
          type: array
          items:
            type:
            - number
            - 'null'
        branching_loss_db:
          type: array
          items:
            type:
            - number
            - 'null'
        accessory_loss_db:
          type: array
          items:
            type:
            - number
            - 'null'
        design_frequency_ghz:
          type: number
          description: 'Where the parts were chosen: with channels, the worst one''s
            centre.'
        parts:
          $ref: '#/components/schemas/ChosenParts'
        items:
          type: array
          items:
            $ref: '#/components/schemas/LossItem'
          description: The terms of the total at design_frequency_ghz, each with its
            source.
        has_estimate:
          type: boolean
          description: Whether part of the loss is an estimate, there or anywhere
            in the sweep.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
        catalog_revision:
          type: integer
      required:
      - frequency_ghz
      - total_loss_db
      - feeder_loss_db
      - branching_loss_db
      - accessory_loss_db
      - design_frequency_ghz
      - parts
      - items
      - has_estimate
      - warnings
      - catalog_revision
    SweepRequest:
      type: object
      description: A link, and the frequencies to sweep it over.
      properties:
        frequency_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Where the parts are chosen, without a plan. By default the
            middle of the sweep.
        length_a_m:
          type: number
          format: double
          maximum: 10000
          minimum: 0
          description: Length at A. Of the feeder. 0 is a radio on its antenna.
        length_b_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Length at B. By default the same as at A.
        configuration:
          type:
          - string
          - 'null'
          pattern: ^[ (\[]*[0-9]+ *[+:] *[0-9]+[^0-9]*$
          maxLength: 40
          description: Configuration. N working and n protection radios, such as 1+0,
            7+1, 1+1 HSB, 1+1 HSB SD or 2+0 XPIC.
          default: 1+0
        protection:
          oneOf:
          - $ref: '#/components/schemas/SweepRequestProtection'
          - type: 'null'
          description: Protection. By default each protection radio has its own channel.
            Hot standby shares one, and needs N+N.
        cross_polar:
          type:
          - boolean
          - 'null'
          description: Cross-polar. Deals the radios in turn to two polarisations.
        method:
          oneOf:
          - $ref: '#/components/schemas/SweepRequestMethod'
          - type: 'null'
          description: Method. By default the signal path if channels or the station
            are described, and else the textbook's.
        band_filters:
          type:
          - boolean
          - 'null'
          description: Band filters. A band filter at each end of a chain of channels.
          default: true
        compensated:
          type:
          - boolean
          - 'null'
          description: Compensated. Site B has its channels in reverse order.
          default: true
        reflection_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Reflection loss. Off another channel's filter. By default 0.17.
        coupler:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Coupler. Joins a pair of radios. By default an equal one. A
            slug.
        switch:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Switch. The transmit switch of an indoor hot-standby pair.
            A slug.
        omt:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Orthomode transducer. Joins two polarisations at the antenna.
            A slug.
        feeder:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Feeder. A cable or waveguide to use instead of the best one.
            A slug.
        filter:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Filter. A channel filter to use instead of the best one. A
            slug.
        circulator:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Circulator. A circulator to use instead of the best one. A
            slug.
        feeder_kinds:
          type:
          - array
          - 'null'
          items:
            enum:
            - coax
            - elliptical
            - rectangular
            type: string
            x-spec-enum-id: 4eff22fb0a7adf3f
          maxItems: 3
          minItems: 1
          description: Feeder kinds. By default coaxial and elliptical.
        prefer:
          oneOf:
          - $ref: '#/components/schemas/SweepRequestPrefer'
          - type: 'null'
          description: Prefer. Practical is waveguide above 3 GHz, or else the narrowest
            cable nearly as good as the best.
        strict:
          type:
          - boolean
          - 'null'
          description: Refuse estimates. Refuse instead of estimating a part's loss.
          default: false
        channel_bandwidth_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.001
          description: Channel bandwidth. Every part must cover the channel's edges,
            and its filter must pass this width.
        impedance_ohm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: Impedance. Of a cable. By default 50.
        feeder_manufacturer:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Feeder manufacturer. The whole name, in any case.
        max_feeder_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Maximum feeder loss. For both sites together.
        min_return_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum return loss. Of the feeder.
        min_isolation_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum isolation. Of the circulator.
        return_frequency_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Return frequency. From B to A.
        temperature_c:
          type:
          - number
          - 'null'
          format: double
          maximum: 150
          minimum: -60
          description: Temperature. Of the feeder. Without it no correction is made.
        antenna_vswr:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: Antenna VSWR. At both sites. Without it the antennas are matched.
        transmit_power_dbm:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: -200
          description: Transmit power. At each radio's port. The feeder must be rated
            for it.
        accessories:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/AddedAccessoryRequest'
          description: Accessories. Added to each feeder of a site.
        channel_plan:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Channel plan. Gives the frequencies and the channel bandwidth.
            A slug.
        channels:
          type:
          - array
          - 'null'
          items:
            type: integer
            maximum: 10000
            minimum: 1
          maxItems: 64
          minItems: 1
          description: Channels. In the order of site A's chain, such as 1, 3, 5,
            7. By default the first ones.
        high_site:
          oneOf:
          - $ref: '#/components/schemas/SweepRequestHighSite'
          - type: 'null'
          description: High site. It sends in the plan's upper half. By default B.
        co_channel:
          type:
          - boolean
          - 'null'
          description: 'Co-channel. XPIC: each channel is used on both polarisations,
            so half as many are needed.'
        channel_spacing_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.001
          description: Channel spacing. Without a plan, the channels count upward
            from the frequency and the return frequency.
        filter_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Filter loss. A supplier's figure for one channel filter, in
            place of a catalog part.
        band_filter_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Band filter loss. A supplier's figure for one band filter,
            in place of a catalog part.
        circulator_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Circulator loss. A supplier's figure for one pass, in place
            of a catalog part.
        mounting_a:
          oneOf:
          - $ref: '#/components/schemas/SweepRequestMountingA'
          - type: 'null'
          description: Mounting at A. By default indoor. Outdoor includes split-mount.
        mounting_b:
          oneOf:
          - $ref: '#/components/schemas/SweepRequestMountingB'
          - type: 'null'
          description: Mounting at B. By default the same as at A.
        branching_loss_a_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Branching loss at A. The radio maker's figure for one way through
            the site. It replaces the modelled branching and OMT.
        branching_loss_b_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Branching loss at B. By default the same as at A.
        feeder_b:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Feeder at B. Another cable or waveguide for site B. A slug.
        diversity_length_a_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: 'Diversity length at A. Space diversity: the feeder of a second
            antenna.'
        diversity_length_b_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: Diversity length at B. By default the same as at A.
        duplexer:
          oneOf:
          - $ref: '#/components/schemas/SweepRequestDuplexer'
          - type: 'null'
          description: Duplexer. By default three-port. A four-port one adds a junction
            and a load on the receive side.
        transmit_isolators:
          type:
          - boolean
          - 'null'
          description: Transmit isolators. A circulator and a load after each indoor
            transmitter.
        terminations:
          type:
          - boolean
          - 'null'
          description: Terminations. Completes each run with its connectors, flexible
            twist, window, grounding, hangers and dry air.
        flange:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Flange. Of the radios and the antennas, such as PDR70 or CPR137G.
            It is the default for all four ports.
        distance_km:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Distance. Of the hop. Gives the received level.
        antenna_gain_a_dbi:
          type:
          - number
          - 'null'
          format: double
          maximum: 80
          minimum: -20
          description: Antenna gain at A. At the link's frequency.
        antenna_gain_b_dbi:
          type:
          - number
          - 'null'
          format: double
          maximum: 80
          minimum: -20
          description: Antenna gain at B. By default the same as at A.
        receiver_threshold_dbm:
          type:
          - number
          - 'null'
          format: double
          maximum: 0
          minimum: -200
          description: Receiver threshold. At the radio's port. Gives the fade margin.
        other_path_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Other path loss. Your own allowance, as for radomes.
        min_fade_margin_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum fade margin. Rules out feeders that miss it in either
            direction.
        name:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Link name. Goes on every hand-over.
        name_a:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Name of site A. Goes on every hand-over.
        name_b:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Name of site B. Goes on every hand-over.
        frequency_pairs:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/FrequencyPairRequest'
          description: Frequency pairs. The licence's own frequencies in MHz, in the
            order of site A's chain. They replace a channel plan.
        polarisation:
          oneOf:
          - $ref: '#/components/schemas/SweepRequestPolarisation'
          - type: 'null'
          description: Polarisation. Of a link on one polarisation. Rain fades H more
            than V.
        one_way:
          type:
          - boolean
          - 'null'
          description: One way. A only transmits and B only receives, so there is
            no duplexer.
          default: false
        gases:
          type:
          - boolean
          - 'null'
          description: Gases. Counts absorption by oxygen and water vapour in the
            received level.
        water_vapour_g_per_m3:
          type:
          - number
          - 'null'
          format: double
          maximum: 50
          minimum: 0
          description: Water vapour. By default 7.5, at 15 °C and 1013.25 hPa.
        rain_rate_mm_per_h:
          type:
          - number
          - 'null'
          format: double
          maximum: 300
          minimum: 0
          description: Rain rate. Exceeded for 0.01% of the year. Gives the rain fade,
            which is compared with the fade margin.
        receiver_overload_dbm:
          type:
          - number
          - 'null'
          format: double
          maximum: 50
          minimum: -100
          description: Receiver overload. A level above this is warned of. By default
            −20 is assumed.
        practice:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Practice. A team's defaults and installation kit. An option
            that is given here overrides it. A slug.
        radio_port_a:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: 'Radio port at A. Where the run starts: on the radio, its branching
            or its coupler. Such as N female or PDR70.'
        radio_port_b:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Radio port at B. By default the same as at A.
        antenna_port_a:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Antenna port at A. Where the run ends. Giving any port turns
            the terminations on.
        antenna_port_b:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: Antenna port at B. By default the same as at A.
        min_rejection_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Minimum rejection. Of each filter.
        approved_only:
          type:
          - boolean
          - 'null'
          description: Approved parts only. Picks only parts that are marked approved.
        if_length_a_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: IF cable length at A. From the indoor unit to each outdoor
            radio. It is in the bill, and not in the loss.
        if_length_b_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          description: IF cable length at B. By default the same as at A.
        if_cable:
          type:
          - string
          - 'null'
          minLength: 1
          maxLength: 100
          description: IF cable. The cable between the indoor unit and an outdoor
            radio. A slug.
        if_frequency_mhz:
          type:
          - number
          - 'null'
          format: double
          maximum: 6000
          minimum: 1
          description: IF frequency. Where the IF cable's loss is checked. By default
            350.
        max_if_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0
          description: Maximum IF cable loss. More is warned of. By default 20.
        start_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: In GHz.
        stop_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: In GHz.
        points:
          type:
          - integer
          - 'null'
          maximum: 10001
          minimum: 2
          default: 101
      required:
      - length_a_m
      - start_ghz
      - stop_ghz
      additionalProperties: false
    SweepRequestDuplexer:
      enum:
      - three_port
      - four_port
      type: string
      x-spec-enum-id: a879adf1114f5c24
    SweepRequestHighSite:
      enum:
      - a
      - b
      type: string
      x-spec-enum-id: eb831493614d681b
    SweepRequestMethod:
      enum:
      - textbook
      - signal_path
      type: string
      x-spec-enum-id: 52e6d3ae6f2350ec
    SweepRequestMountingA:
      enum:
      - indoor
      - outdoor
      type: string
      x-spec-enum-id: 5be285c8c2aafc15
    SweepRequestMountingB:
      enum:
      - indoor
      - outdoor
      type: string
      x-spec-enum-id: 5be285c8c2aafc15
    SweepRequestPolarisation:
      enum:
      - V
      - H
      type: string
      x-spec-enum-id: d99e1ed50cb20390
    SweepRequestPrefer:
      enum:
      - lowest_loss
      - smallest
      - practical
      type: string
      x-spec-enum-id: a15e6c5966ce26d8
    SweepRequestProtection:
      enum:
      - twin_path
      - hot_standby
      type: string
      x-spec-enum-id: 09f2aca977014f59
    Touchstone:
      type: object
      description: The measurement that a part carries.
      properties:
        file_name:
          type: string
        ports:
          type: integer
        points:
          type: integer
          readOnly: true
        start_ghz:
          type: number
          format: double
          readOnly: true
        stop_ghz:
          type: number
          format: double
          readOnly: true
      required:
      - file_name
      - ports
      - points
      - start_ghz
      - stop_ghz
    TouchstoneFileRequest:
      type: object
      description: |-
        A serializer that refuses unknown fields, and takes null for absent where a field is optional and takes no null.

        Defaults, `validate_<field>` and `validate` work as in DRF. `check_fields` keeps no state, so one instance can
        serve every request.
      properties:
        file:
          type: string
          format: binary
          description: Touchstone 1.x (.s2p, .s3p) or 2.x.
      required:
      - file
      additionalProperties: false
    TouchstoneRequest:
      type: object
      description: The measurement that a part carries.
      properties:
        file_name:
          type: string
          minLength: 1
        ports:
          type: integer
      required:
      - file_name
      - ports
      additionalProperties: false
    Waveguide:
      type: object
      description: One waveguide of the catalog.
      properties:
        slug:
          type: string
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          description: Name.
          maxLength: 200
        manufacturer:
          type: string
          description: Manufacturer.
          maxLength: 100
        part_number:
          type: string
          description: Part number. The manufacturer's. It goes on the bill.
          maxLength: 100
        item_code:
          type: string
          description: Item code. Your team's own. It goes on the bill.
          maxLength: 100
        band_low_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band low (GHz).
        band_high_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band high (GHz).
        shape:
          enum:
          - elliptical
          - rectangular
          type: string
          x-spec-enum-id: 0842354e65415feb
          description: Shape.
        cutoff_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Cutoff (GHz).
        width_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: 'Width (mm). Inside: the broad wall, or the major axis.'
        height_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Height (mm).
        vswr:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: VSWR.
        return_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0.01
          description: Return loss (dB).
        reference_temperature_c:
          type:
          - number
          - 'null'
          format: double
          maximum: 150
          minimum: -60
          description: Reference temperature (°C). Of the attenuation figures. Empty
            means 20 °C.
        estimated:
          type: boolean
          description: Estimated. The loss is an assumption, not a published figure.
        velocity_factor:
          type:
          - number
          - 'null'
          format: double
          maximum: 1
          minimum: 0.1
          description: Velocity factor. As a share of the speed of light, such as
            0.88.
        peak_power_kw:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 1.0e-06
          description: Peak power (kW).
        weight_kg_per_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0.0001
          description: Weight (kg/m).
        jacket_diameter_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Jacket diameter (mm).
        min_bend_radius_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.1
          description: Minimum bend radius (mm).
        clamp_spacing_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 20
          minimum: 0.05
          description: Clamp spacing (m). The bill counts a run's hangers from this.
        touchstone:
          oneOf:
          - $ref: '#/components/schemas/LineTouchstone'
          - type: 'null'
          readOnly: true
        source:
          type: string
          description: Source. Where the figures came from. Shown with every loss.
          maxLength: 500
        datasheet_url:
          description: Datasheet URL.
          oneOf:
          - type: string
            format: uri
            maxLength: 500
            minLength: 1
          - type: string
            maxLength: 0
        notes:
          type: string
          description: Notes.
          maxLength: 10000
        discontinued:
          type: boolean
          description: Discontinued. Never picked unless named.
        approved:
          type: boolean
          description: Approved. By your team. A practice can allow approved parts
            only.
        attenuation:
          type: array
          items:
            $ref: '#/components/schemas/AttenuationPoint'
          description: A write replaces the whole list.
        power:
          type: array
          items:
            $ref: '#/components/schemas/PowerPoint'
          description: A write replaces the whole list.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/EntryWarning'
          readOnly: true
      required:
      - slug
      - name
      - manufacturer
      - part_number
      - item_code
      - band_low_ghz
      - band_high_ghz
      - shape
      - cutoff_ghz
      - width_mm
      - height_mm
      - vswr
      - return_loss_db
      - reference_temperature_c
      - estimated
      - velocity_factor
      - peak_power_kw
      - weight_kg_per_m
      - jacket_diameter_mm
      - min_bend_radius_mm
      - clamp_spacing_m
      - touchstone
      - source
      - datasheet_url
      - notes
      - discontinued
      - approved
      - attenuation
      - power
      - warnings
    WaveguideAnswer:
      type: object
      description: A waveguide's dominant mode. What depends on frequency is null
        without one, and at or below cutoff.
      properties:
        shape:
          type: string
        mode:
          type: string
        a_mm:
          type: number
          description: The broad wall, the radius or the semi-major axis.
        cutoff_ghz:
          type: number
        cutoff_wavelength_mm:
          type: number
        band_low_ghz:
          type:
          - number
          - 'null'
          description: Of the practical band. The chapter gives none for circular
            guide.
        band_high_ghz:
          type: number
          description: For circular guide, the TM01 cutoff.
        propagates:
          type:
          - boolean
          - 'null'
        guide_wavelength_mm:
          type:
          - number
          - 'null'
        phase_velocity_m_per_s:
          type:
          - number
          - 'null'
        group_velocity_m_per_s:
          type:
          - number
          - 'null'
        wave_impedance_ohm:
          type:
          - number
          - 'null'
        ray_angle_deg:
          type:
          - number
          - 'null'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - shape
      - mode
      - a_mm
      - cutoff_ghz
      - cutoff_wavelength_mm
      - band_low_ghz
      - band_high_ghz
      - propagates
      - guide_wavelength_mm
      - phase_velocity_m_per_s
      - group_velocity_m_per_s
      - wave_impedance_ohm
      - ray_angle_deg
      - warnings
    WaveguideRequest:
      type: object
      description: One waveguide of the catalog.
      properties:
        slug:
          type: string
          minLength: 1
          description: Slug. Its name in the API.
          pattern: ^[a-z0-9][a-z0-9_-]*$
          maxLength: 100
        name:
          type: string
          minLength: 1
          description: Name.
          maxLength: 200
        manufacturer:
          type:
          - string
          - 'null'
          maxLength: 100
          description: Manufacturer.
        part_number:
          type:
          - string
          - 'null'
          maxLength: 100
          description: Part number. The manufacturer's. It goes on the bill.
        item_code:
          type:
          - string
          - 'null'
          maxLength: 100
          description: Item code. Your team's own. It goes on the bill.
        band_low_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band low (GHz).
        band_high_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Band high (GHz).
        shape:
          oneOf:
          - $ref: '#/components/schemas/WaveguideRequestShape'
          - type: 'null'
          description: Shape.
        cutoff_ghz:
          type: number
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: Cutoff (GHz).
        width_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: 'Width (mm). Inside: the broad wall, or the major axis.'
        height_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Height (mm).
        vswr:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1
          description: VSWR.
        return_loss_db:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0.01
          description: Return loss (dB).
        reference_temperature_c:
          type:
          - number
          - 'null'
          format: double
          maximum: 150
          minimum: -60
          description: Reference temperature (°C). Of the attenuation figures. Empty
            means 20 °C.
        estimated:
          type:
          - boolean
          - 'null'
          description: Estimated. The loss is an assumption, not a published figure.
        velocity_factor:
          type:
          - number
          - 'null'
          format: double
          maximum: 1
          minimum: 0.1
          description: Velocity factor. As a share of the speed of light, such as
            0.88.
        peak_power_kw:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 1.0e-06
          description: Peak power (kW).
        weight_kg_per_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0.0001
          description: Weight (kg/m).
        jacket_diameter_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0.001
          description: Jacket diameter (mm).
        min_bend_radius_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.1
          description: Minimum bend radius (mm).
        clamp_spacing_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 20
          minimum: 0.05
          description: Clamp spacing (m). The bill counts a run's hangers from this.
        source:
          type:
          - string
          - 'null'
          maxLength: 500
          description: Source. Where the figures came from. Shown with every loss.
        datasheet_url:
          oneOf:
          - type: string
            format: uri
            maxLength: 500
            minLength: 1
          - type: string
            maxLength: 0
          - type: 'null'
          description: Datasheet URL.
        notes:
          type:
          - string
          - 'null'
          maxLength: 10000
          description: Notes.
        discontinued:
          type:
          - boolean
          - 'null'
          description: Discontinued. Never picked unless named.
        approved:
          type:
          - boolean
          - 'null'
          description: Approved. By your team. A practice can allow approved parts
            only.
        attenuation:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/AttenuationPointRequest'
          description: A write replaces the whole list.
        power:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/PowerPointRequest'
          description: A write replaces the whole list.
      required:
      - band_high_ghz
      - band_low_ghz
      - cutoff_ghz
      - name
      - slug
      additionalProperties: false
    WaveguideRequestShape:
      enum:
      - elliptical
      - rectangular
      type: string
      x-spec-enum-id: 0842354e65415feb
    WaveguideSizeRequest:
      type: object
      description: A waveguide by its size or its cutoff.
      properties:
        shape:
          enum:
          - rectangular
          - circular
          - elliptical
          type: string
          x-spec-enum-id: b1fec314834037cf
        a_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0.001
          description: The broad wall, the radius or the semi-major axis. Or give
            cutoff_ghz.
        cutoff_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: In GHz.
        frequency_ghz:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 1.0e-06
          description: In GHz.
      required:
      - shape
      additionalProperties: false
  securitySchemes:
    cookieAuth:
      type: apiKey
      in: cookie
      name: sessionid
    token:
      type: http
      scheme: bearer
      description: From `feedline create_token` or the admin.
tags:
- name: calculations
  description: 'Start with `link`: it picks the parts and returns the losses.'
