title: A code is well formed, has one spelling, and stands for exactly one person or role
covers: [nic-handles 4.1, nic-handles 6.2, nic-handles 6.3, nic-handles 6.4, nic-handles 6.6]
vars: {name: "{{ new_domain() }}"}
steps:
  - use: old-handles
  - set:
      domain: |
        domain: {{ name }}
        org: Officine Esempio
        admin-c: {{ known_person }}
      new_role: |
        {{ role }}
        admin-c: {{ known_person }}
        tech-c: {{ known_person }}
        nic-hdl: AUTO-1
  - use: form-refused
    with: {name: "{{ name }}"}
    cases:
      - verifies: form/handle-syntax
        with:
          form: |
            {{ domain }}
            tech-c: 13-ITNIC
            postmaster: AUTO2
            zone-c: AUTO-1

            {{ new_role }}
          passed: [Ufficio Tecnico Esempio]
          failed: ["{{ name }}"]
          errors:
            - 'syntax error in "postmaster" value: is NOT a valid nic-handle'
            - 'syntax error in "tech-c" value: is NOT a valid nic-handle'
      - verifies: form/missing-contact
        with:
          form: |
            {{ domain }}
            tech-c: AUTO-1EP
            postmaster: AUTO-1EP
            zone-c: AUTO-1EP
          failed: ["{{ name }}"]
          errors: [auto nic-handle (AUTO-1) must be associated to a contact object]
      - verifies: form/equivalent-codes
        with:
          form: |
            {{ domain }}
            tech-c: AUTO-1EP
            tech-c: AUTO-1TC

            {{ person }}
            nic-hdl: AUTO-1EP

            person: Tea Campione
            nic-hdl: AUTO-1TC
          passed: [Eva Prova]
          failed: ["{{ name }}", Tea Campione]
          errors:
            - 'syntax error in "tech-c" value: identification code "AUTO-1" already used with different initials'
            - 'syntax error in "nic-hdl" value: identification code "AUTO-1" already used in other objects'
      - verifies: form/shared-code
        with:
          form: |
            {{ domain }}
            tech-c: AUTO-1
            postmaster: AUTO-1
            zone-c: AUTO-1

            {{ new_role }}

            {{ person }}
            nic-hdl: AUTO-1
          passed: ["{{ name }}", Eva Prova]
          failed: [Ufficio Tecnico Esempio]
          errors: ['identification code "AUTO-1" already used in other objects']
