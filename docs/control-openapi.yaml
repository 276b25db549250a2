# Generated: UPDATE_OPENAPI=1 cargo test --workspace --test server openapi
openapi: "3.1.0"
info:
  title: eppspec control
  version: "1"
  description: >-
    What a registry's back office does and EPP cannot. control.md explains each
    action.
security:
- token: []
paths:
  /v1/actions:
    post:
      operationId: perform
      summary: Performs one action.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Action"
      responses:
        "200":
          description: The action has taken effect.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Answer"
        "400":
          description: "`invalid`: the action is malformed."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: "`refused`: the token is missing or wrong."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "404":
          description: "`not_found`: an object that the action names does not exist."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "409":
          description: "`refused`: the registry's state does not allow it."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "413":
          description: "`invalid`: the body is over 64 MiB."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "501":
          description: "`unsupported`: this registry does not offer the action."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
  schemas:
    Action:
      oneOf:
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: capabilities
        required:
        - action
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: reset
        required:
        - action
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: clock
        required:
        - action
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: advance_clock
          by:
            anyOf:
            - $ref: "#/components/schemas/Duration"
            - type: "null"
          to:
            type:
            - string
            - "null"
          until:
            type:
            - string
            - "null"
            description: The next such local time of day.
        description: Takes exactly one of its fields.
        required:
        - action
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: set_policy
          values:
            type: object
            additionalProperties:
              $ref: "#/components/schemas/Scalar"
        required:
        - action
        - values
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: inject_error
          registrar:
            type: string
          error:
            $ref: "#/components/schemas/InjectedError"
          times:
            type: integer
            format: uint32
            minimum: 0
            default: 1
        required:
        - action
        - registrar
        - error
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: script_answer
          command:
            type: string
            description: Such as `login`, `domain.create` or `domain.transfer.request`.
          registrar:
            type:
            - string
            - "null"
          name:
            type:
            - string
            - "null"
            description: The name or identifier that the command must be about.
          times:
            type: integer
            format: uint32
            minimum: 0
            default: 1
          result:
            type:
            - integer
            - "null"
            format: uint16
            minimum: 0
            maximum: 65535
          xml:
            type:
            - string
            - "null"
          hang_up:
            type: boolean
            default: false
          delay:
            anyOf:
            - $ref: "#/components/schemas/Duration"
            - type: "null"
          execute:
            type: boolean
            description: Whether the command takes effect all the same.
            default: false
        required:
        - action
        - command
        description: Takes at most one of `result`, `xml` and `hang_up`.
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: provision_registrar
          id:
            type: string
          password:
            type: string
          state:
            anyOf:
            - $ref: "#/components/schemas/AccountState"
            - type: "null"
          credit:
            anyOf:
            - $ref: "#/components/schemas/Amount"
            - type: "null"
          credit_threshold:
            anyOf:
            - $ref: "#/components/schemas/Amount"
            - type: "null"
          dnssec:
            type:
            - boolean
            - "null"
          edu:
            type:
            - boolean
            - "null"
          gov:
            type:
            - boolean
            - "null"
          addresses:
            type:
            - array
            - "null"
            items:
              type: string
              format: ip
          password_expires:
            type:
            - boolean
            - "null"
        required:
        - action
        - id
        - password
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: update_registrar
          registrar:
            type: string
          state:
            anyOf:
            - $ref: "#/components/schemas/AccountState"
            - type: "null"
          credit:
            anyOf:
            - $ref: "#/components/schemas/Amount"
            - type: "null"
          credit_threshold:
            anyOf:
            - $ref: "#/components/schemas/Amount"
            - type: "null"
          dnssec:
            type:
            - boolean
            - "null"
          edu:
            type:
            - boolean
            - "null"
          gov:
            type:
            - boolean
            - "null"
          addresses:
            type:
            - array
            - "null"
            items:
              type: string
              format: ip
          password_expires:
            type:
            - boolean
            - "null"
        required:
        - action
        - registrar
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: remove_registrar
          registrar:
            type: string
        required:
        - action
        - registrar
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: set_credit
          registrar:
            type: string
          amount:
            $ref: "#/components/schemas/Amount"
        required:
        - action
        - registrar
        - amount
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: ledger
          registrar:
            type: string
        required:
        - action
        - registrar
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: queue_message
          registrar:
            type: string
          text:
            type: string
        required:
        - action
        - registrar
        - text
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: fill_queue
          registrar:
            type: string
          count:
            type: integer
            format: uint16
            minimum: 0
            maximum: 65535
        required:
        - action
        - registrar
        - count
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: set_dns
          domain:
            type: string
          verdict:
            $ref: "#/components/schemas/DnsVerdict"
        required:
        - action
        - domain
        - verdict
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: describe_zone
          domain:
            type: string
          servers:
            type: array
            items:
              $ref: "#/components/schemas/ZoneServer"
        required:
        - action
        - domain
        - servers
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: lock
          domain:
            type: string
          by:
            $ref: "#/components/schemas/Requester"
        required:
        - action
        - domain
        - by
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: unlock
          domain:
            type: string
          by:
            $ref: "#/components/schemas/Requester"
        required:
        - action
        - domain
        - by
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: hold
          domain:
            type: string
          by:
            $ref: "#/components/schemas/Requester"
        required:
        - action
        - domain
        - by
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: release
          domain:
            type: string
          by:
            $ref: "#/components/schemas/Requester"
        required:
        - action
        - domain
        - by
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: set_statuses
          domain:
            type:
            - string
            - "null"
          contact:
            type:
            - string
            - "null"
          host:
            type:
            - string
            - "null"
          add:
            type: array
            items:
              type: string
            default: []
          remove:
            type: array
            items:
              type: string
            default: []
        description: Takes exactly one of `domain`, `contact` and `host`.
        required:
        - action
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: revoke
          domain:
            type: string
        required:
        - action
        - domain
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: delete_domain
          domain:
            type: string
        required:
        - action
        - domain
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: challenge
          domain:
            type: string
        required:
        - action
        - domain
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: end_challenge
          domain:
            type: string
          outcome:
            $ref: "#/components/schemas/ChallengeOutcome"
        required:
        - action
        - domain
        - outcome
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: reassign
          domain:
            type: string
          registrar:
            type: string
          registrant:
            type: string
          ns:
            type: array
            items:
              $ref: "#/components/schemas/AssignedNameserver"
            default: []
        required:
        - action
        - domain
        - registrar
        - registrant
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: reserve
          domain:
            type: string
          kind:
            $ref: "#/components/schemas/Listing"
            default: reserved
          school_code:
            type:
            - string
            - "null"
        required:
        - action
        - domain
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: assign_reserved
          domain:
            type: string
          registrar:
            type: string
          registrant:
            type: string
          ns:
            type: array
            items:
              $ref: "#/components/schemas/AssignedNameserver"
            default: []
        required:
        - action
        - domain
        - registrar
        - registrant
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: start_bulk_transfer
          from:
            type: string
          to:
            type: string
          domains:
            type: array
            items:
              type: string
        required:
        - action
        - from
        - to
        - domains
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: end_bulk_transfer
          id:
            $ref: "#/components/schemas/Scalar"
          outcome:
            $ref: "#/components/schemas/BulkOutcome"
        required:
        - action
        - id
        - outcome
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: stage_drop
          domains:
            type: array
            items:
              type: string
          at:
            type: string
        required:
        - action
        - domains
        - at
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: change_contact
          contact:
            type: string
          requested_by:
            $ref: "#/components/schemas/ChangeRequester"
          changes:
            $ref: "#/components/schemas/ContactChanges"
        required:
        - action
        - contact
        - requested_by
        - changes
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: start_accuracy
          contact:
            type: string
        required:
        - action
        - contact
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: end_accuracy
          contact:
            type: string
          outcome:
            $ref: "#/components/schemas/AccuracyOutcome"
          changes:
            $ref: "#/components/schemas/ContactChanges"
            default: {}
        required:
        - action
        - contact
        - outcome
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: mark_migrated
          contact:
            type: string
          missing:
            type: array
            items:
              $ref: "#/components/schemas/MissingField"
        required:
        - action
        - contact
        - missing
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: submit_form
          registrar:
            type: string
          form:
            type: string
        required:
        - action
        - registrar
        - form
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: add_school
          school_code:
            type: string
          reg_code:
            type: string
          active:
            type: boolean
            default: true
        required:
        - action
        - school_code
        - reg_code
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: add_public_body
          ipa_code:
            type: string
          uo_code:
            type:
            - string
            - "null"
          name:
            type: string
            default: ""
          reg_code:
            type: string
          email:
            type: string
        required:
        - action
        - ipa_code
        - reg_code
        - email
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: add_validation_code
          code:
            type: string
          domain:
            type: string
            description: The name that it was first asked for, to which it is not tied.
          ipa_code:
            type: string
          uo_code:
            type:
            - string
            - "null"
        required:
        - action
        - code
        - ipa_code
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: notices
          domain:
            type:
            - string
            - "null"
          contact:
            type:
            - string
            - "null"
          registrar:
            type:
            - string
            - "null"
        required:
        - action
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: set_premium
          domain:
            type: string
          price:
            anyOf:
            - $ref: "#/components/schemas/Amount"
            - type: "null"
            description: >-
              Of a year's creation, renewal or transfer. Without it the name is standard
              again.
          class:
            type:
            - string
            - "null"
        required:
        - action
        - domain
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: set_credit_limit
          registrar:
            type: string
          amount:
            $ref: "#/components/schemas/Amount"
        required:
        - action
        - registrar
        - amount
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: add_claim
          domain:
            type: string
          key:
            type: string
          validator:
            type:
            - string
            - "null"
            description: By default `tmch`.
        required:
        - action
        - domain
        - key
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: issue_mark
          labels:
            type: array
            items:
              type: string
          flaw:
            anyOf:
            - $ref: "#/components/schemas/MarkFlaw"
            - type: "null"
        required:
        - action
        - labels
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: trust_marks
          authority:
            type:
            - string
            - "null"
            description: A certificate authority, in PEM.
          crl:
            type:
            - string
            - "null"
            description: The revocation list of a trusted authority, in PEM.
          revoked:
            type: array
            items:
              type: string
            description: The ids of revoked marks.
        required:
        - action
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: set_application_status
          domain:
            type: string
          application_id:
            $ref: "#/components/schemas/Scalar"
          status:
            $ref: "#/components/schemas/ApplicationStatus"
        required:
        - action
        - domain
        - application_id
        - status
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: change_object
          domain:
            type:
            - string
            - "null"
          contact:
            type:
            - string
            - "null"
          host:
            type:
            - string
            - "null"
          operation:
            $ref: "#/components/schemas/ObjectOperation"
          add:
            type: array
            items:
              type: string
            description: The server statuses that an update adds.
          remove:
            type: array
            items:
              type: string
          op:
            type:
            - string
            - "null"
            description: The name of a custom operation.
          who:
            type:
            - string
            - "null"
          reason:
            type:
            - string
            - "null"
          case:
            anyOf:
            - $ref: "#/components/schemas/DisputeCase"
            - type: "null"
          before:
            type: boolean
            description: Also queues a message with the object as it was.
            default: false
        required:
        - action
        - operation
        description: Names exactly one object.
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: set_allocation_token
          domain:
            type: string
          token:
            anyOf:
            - $ref: "#/components/schemas/Scalar"
            - type: "null"
            description: Without it the name needs none.
          expires:
            type:
            - string
            - "null"
        required:
        - action
        - domain
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: use_quota
          registrar:
            type: string
          quota:
            $ref: "#/components/schemas/Quota"
          count:
            type: integer
            format: uint32
            minimum: 0
        required:
        - action
        - registrar
        - quota
        - count
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: request_bulk_transfer
          from:
            type: string
          to:
            type: string
          domains:
            type: array
            items:
              type: string
        required:
        - action
        - from
        - to
        - domains
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: answer_bulk_transfer
          id:
            $ref: "#/components/schemas/Scalar"
          outcome:
            $ref: "#/components/schemas/BulkAnswer"
        required:
        - action
        - id
        - outcome
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: start_verification
          domain:
            type: string
          kind:
            $ref: "#/components/schemas/VerificationKind"
          applicant:
            type:
            - string
            - "null"
            description: The e-mail address of the third party that asks for it.
        required:
        - action
        - domain
        - kind
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: end_verification
          domain:
            type: string
          outcome:
            $ref: "#/components/schemas/VerificationOutcome"
        required:
        - action
        - domain
        - outcome
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: reject_request
          kind:
            $ref: "#/components/schemas/WrittenRequest"
          domain:
            type: string
          reason:
            type: string
          registrar:
            type:
            - string
            - "null"
            description: The one that the request names, for a `reserved_name` or a `reassignment`.
          applicant:
            type:
            - string
            - "null"
            description: The e-mail address of whoever asked for a `verification`.
        required:
        - action
        - kind
        - domain
        - reason
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: zone
          domain:
            type:
            - string
            - "null"
        required:
        - action
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: stop_node
          node:
            type: integer
            format: uint
            minimum: 0
            description: Its place in the target's `nodes`, from 1.
        required:
        - action
        - node
      - type: object
        additionalProperties: false
        properties:
          action:
            type: string
            const: start_node
          node:
            type: integer
            format: uint
            minimum: 0
            description: Its place in the target's `nodes`, from 1.
        required:
        - action
        - node
      description: One action. On the wire its name is the `action` member, beside its fields.
    Duration:
      type: string
      examples:
      - 90s
      - 2d
      - 1y 15d
    Scalar:
      type:
      - string
      - number
      - boolean
      description: Text, a number or a boolean, kept as text.
    InjectedError:
      type: string
      enum:
      - database
      - concurrency
      - internal
      - login
      - school_directory
      - edu_reservation
    AccountState:
      oneOf:
      - type: string
        enum:
        - active
        - suspended
        - disabled
        - expired
      - type: string
        const: terminated
        description: The contract has ended, and the registrar's domains have none.
    Amount:
      type:
      - string
      - number
      pattern: ^-?\d{1,12}(\.\d{1,3})?$
    DnsVerdict:
      oneOf:
      - type: string
        enum:
        - pass
        - warn
        - fail
      - type: string
        const: pending
        description: No check completes.
    ZoneServer:
      type: object
      additionalProperties: false
      properties:
        name:
          type: string
        addresses:
          type: array
          items:
            type: string
            format: ip
          description: Where it listens, which is also what its name resolves to.
          default: []
        silent:
          type: array
          items:
            $ref: "#/components/schemas/QueryType"
          description: The queries that it never answers.
          default: []
        rcode:
          $ref: "#/components/schemas/Rcode"
          default: NOERROR
        authoritative:
          type:
          - boolean
          - "null"
        serial:
          type:
          - integer
          - "null"
          format: uint32
          minimum: 0
        master:
          type:
          - string
          - "null"
        ns:
          type:
          - array
          - "null"
          items:
            type: string
        mx:
          type:
          - array
          - "null"
          items:
            type: string
        hosts:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
              format: ip
          description: The A and AAAA records of the zone.
          default: {}
        aliases:
          type: array
          items:
            type: string
          description: The names that are a CNAME.
          default: []
        key:
          type:
          - string
          - "null"
          description: Any text, from which the key that signs the zone is derived.
        signatures:
          $ref: "#/components/schemas/Signatures"
          default:
            soa: valid
            ns: valid
            dnskey: valid
      required:
      - name
      description: One nameserver. What is left out is as in a correct zone.
    QueryType:
      type: string
      enum:
      - all
      - SOA
      - NS
      - MX
      - A
      - AAAA
      - DNSKEY
    Rcode:
      type: string
      enum:
      - NOERROR
      - SERVFAIL
      - NXDOMAIN
      - REFUSED
    Signatures:
      type: object
      additionalProperties: false
      properties:
        soa:
          $ref: "#/components/schemas/Signature"
          default: valid
        ns:
          $ref: "#/components/schemas/Signature"
          default: valid
        dnskey:
          $ref: "#/components/schemas/Signature"
          default: valid
    Signature:
      type: string
      enum:
      - valid
      - expired
      - future
      - broken
      - missing
    Requester:
      type: string
      enum:
      - registrant
      - third_party
      - server
    ChallengeOutcome:
      type: string
      enum:
      - dismissed
      - upheld
    AssignedNameserver:
      type: object
      additionalProperties: false
      properties:
        name:
          type: string
        addr:
          type: array
          items:
            type: string
            format: ip
          default: []
      required:
      - name
    Listing:
      type: string
      enum:
      - reserved
      - unassignable
      - geographic
      - none
    BulkOutcome:
      type: string
      enum:
      - completed
      - cancelled
    ChangeRequester:
      type: string
      enum:
      - registry
      - registrant
    ContactChanges:
      type: object
      additionalProperties: false
      properties:
        name:
          type:
          - string
          - "null"
        org:
          type:
          - string
          - "null"
        street:
          type:
          - array
          - "null"
          items:
            type: string
        city:
          type:
          - string
          - "null"
        sp:
          type:
          - string
          - "null"
        pc:
          type:
          - string
          - "null"
        cc:
          type:
          - string
          - "null"
        voice:
          type:
          - string
          - "null"
        email:
          type:
          - string
          - "null"
        reg_code:
          type:
          - string
          - "null"
    AccuracyOutcome:
      oneOf:
      - type: string
        enum:
        - corrected
      - type: string
        const: deleted
        description: The registrar has the domains deleted.
      - type: string
        const: failed
        description: The registry gives up before the time is over, and holds the domains.
      - type: string
        const: rejected
        description: The registry turns a correction down, and the time runs on.
      - type: string
        const: cancelled
        description: The registry calls the procedure off.
      - type: string
        const: unassigned
        description: The case is taken from the registrar's user who had it, and the time runs on.
    MissingField:
      type: string
      enum:
      - email
      - voice
      - street
      - city
      - sp
      - pc
      - consent
      - nationality
      - entity_type
      - reg_code
    MarkFlaw:
      type: string
      enum:
      - expired
      - not_yet_valid
      - revoked
      - altered
      - revoked_signer
      - untrusted
    ApplicationStatus:
      type: string
      enum:
      - pendingValidation
      - validated
      - invalid
      - pendingAllocation
      - allocated
      - rejected
      description: RFC 8334 2.4.
    ObjectOperation:
      type: string
      enum:
      - update
      - renew
      - delete
      - custom
    DisputeCase:
      type: object
      additionalProperties: false
      properties:
        type:
          $ref: "#/components/schemas/CaseKind"
        id:
          type: string
        name:
          type:
          - string
          - "null"
          description: The name of a custom type.
      required:
      - type
      - id
    CaseKind:
      type: string
      enum:
      - udrp
      - urs
      - custom
    Quota:
      type: string
      enum:
      - checks
      - drop_checks
      - drop_creates
    BulkAnswer:
      type: string
      enum:
      - accepted
      - rejected
    VerificationKind:
      oneOf:
      - type: string
        const: document
        description: The written document of registration, which the registrar must send.
      - type: string
        const: requirements
        description: The registrant's subjective requirements.
    VerificationOutcome:
      oneOf:
      - type: string
        enum:
        - confirmed
        - failed
      - type: string
        const: received
        description: The documents have come in time, and await their assessment.
    WrittenRequest:
      type: string
      enum:
      - reserved_name
      - reassignment
      - registrant_data
      - verification
    ActionError:
      type: object
      properties:
        code:
          $ref: "#/components/schemas/ErrorCode"
        message:
          type: string
      required:
      - code
      - message
      description: On the wire it is the `error` member of the answer.
    ErrorCode:
      type: string
      enum:
      - unsupported
      - invalid
      - not_found
      - refused
    Capabilities:
      type: object
      properties:
        version:
          type: integer
          format: uint32
          minimum: 0
        actions:
          type: array
          items:
            type: string
      required:
      - version
      - actions
    ClockReading:
      type: object
      properties:
        now:
          type: string
      required:
      - now
    PreviousPolicy:
      type: object
      properties:
        previous:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Scalar"
      required:
      - previous
    Provisioned:
      type: object
      properties:
        id:
          type: string
        cert:
          type:
          - string
          - "null"
        key:
          type:
          - string
          - "null"
      required:
      - id
    Ledger:
      type: object
      properties:
        credit:
          $ref: "#/components/schemas/Amount"
        entries:
          type: array
          items:
            $ref: "#/components/schemas/LedgerEntry"
      required:
      - credit
      - entries
    LedgerEntry:
      type: object
      properties:
        kind:
          $ref: "#/components/schemas/EntryKind"
        operation:
          $ref: "#/components/schemas/BilledOperation"
        domain:
          type:
          - string
          - "null"
        amount:
          $ref: "#/components/schemas/Amount"
        at:
          type: string
      required:
      - kind
      - operation
      - amount
      - at
    EntryKind:
      type: string
      enum:
      - debit
      - refund
      - invoice
      - adjustment
    BilledOperation:
      type: string
      enum:
      - create
      - renew
      - transfer
      - restore
      - bulk_transfer
      - payment
    SignedZone:
      type: object
      properties:
        key_tag:
          type: integer
          format: uint16
          minimum: 0
          maximum: 65535
        alg:
          type: integer
          format: uint8
          minimum: 0
          maximum: 255
        digest_type:
          type: integer
          format: uint8
          minimum: 0
          maximum: 255
        digest:
          type: string
          description: In hexadecimal.
      description: "The answer to `describe_zone`: for a signed zone, the DS record of its first key."
    BulkTransferStarted:
      type: object
      properties:
        id:
          $ref: "#/components/schemas/Scalar"
      required:
      - id
    FormAnswer:
      type: object
      properties:
        accepted:
          type: boolean
        objects:
          type: array
          items:
            $ref: "#/components/schemas/FormObject"
        handles:
          type: object
          additionalProperties:
            type: string
          description: "What each code became: `AUTO-1` to `AE1-ITNIC`."
        registrant:
          type:
          - string
          - "null"
          description: The contact that holds the first domain.
        report:
          type: string
          description: The reply as the old system mailed it.
      required:
      - accepted
      - objects
      - handles
      - report
    FormObject:
      type: object
      properties:
        kind:
          $ref: "#/components/schemas/FormObjectKind"
        name:
          type: string
        ok:
          type: boolean
        errors:
          type: array
          items:
            type: string
      required:
      - kind
      - name
      - ok
      - errors
    FormObjectKind:
      type: string
      enum:
      - domain
      - mntner
      - role
      - person
    VerificationStarted:
      type: object
      properties:
        deadline:
          type: string
      required:
      - deadline
    PublishedZone:
      type: object
      properties:
        delegations:
          type: array
          items:
            $ref: "#/components/schemas/PublishedDelegation"
      required:
      - delegations
    PublishedDelegation:
      type: object
      properties:
        domain:
          type: string
          description: In Punycode.
        ns:
          type: array
          items:
            $ref: "#/components/schemas/PublishedNameserver"
        ds:
          type: array
          items:
            $ref: "#/components/schemas/DsRecord"
          default: []
      required:
      - domain
      - ns
    PublishedNameserver:
      type: object
      properties:
        name:
          type: string
        addr:
          type: array
          items:
            type: string
            format: ip
          description: The glue.
          default: []
      required:
      - name
    DsRecord:
      type: object
      properties:
        key_tag:
          type: integer
          format: uint16
          minimum: 0
          maximum: 65535
        alg:
          type: integer
          format: uint8
          minimum: 0
          maximum: 255
        digest_type:
          type: integer
          format: uint8
          minimum: 0
          maximum: 255
        digest:
          type: string
          description: In hexadecimal.
      required:
      - key_tag
      - alg
      - digest_type
      - digest
    Notices:
      type: object
      properties:
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
      required:
      - notices
    Notice:
      type: object
      properties:
        at:
          type: string
        code:
          type: string
        recipient:
          type: string
        contact:
          type: string
        domain:
          type:
          - string
          - "null"
        subject:
          type: string
        facts:
          type: object
          additionalProperties:
            type: string
      required:
      - at
      - code
      - recipient
      - contact
      - subject
      - facts
      description: What would have been mailed.
    IssuedMark:
      type: object
      properties:
        id:
          type: string
        encoded:
          type: string
          description: In base64.
        xml:
          type: string
      required:
      - id
      - encoded
      - xml
      description: The answer of `issue_mark`.
    Answer:
      anyOf:
      - title: capabilities
        $ref: "#/components/schemas/Capabilities"
      - title: clock, advance_clock
        $ref: "#/components/schemas/ClockReading"
      - title: set_policy
        $ref: "#/components/schemas/PreviousPolicy"
      - title: provision_registrar
        $ref: "#/components/schemas/Provisioned"
      - title: ledger
        $ref: "#/components/schemas/Ledger"
      - title: describe_zone
        $ref: "#/components/schemas/SignedZone"
      - title: start_bulk_transfer, request_bulk_transfer
        $ref: "#/components/schemas/BulkTransferStarted"
      - title: submit_form
        $ref: "#/components/schemas/FormAnswer"
      - title: start_verification
        $ref: "#/components/schemas/VerificationStarted"
      - title: zone
        $ref: "#/components/schemas/PublishedZone"
      - title: notices
        $ref: "#/components/schemas/Notices"
      - title: issue_mark
        $ref: "#/components/schemas/IssuedMark"
      - title: other actions
        type: object
        maxProperties: 0
    Failure:
      type: object
      required:
      - error
      properties:
        error:
          $ref: "#/components/schemas/ActionError"
