title: A handle is assigned only to a contact that a domain or maintainer names
covers: [nic-handles 4.1, nic-handles 6.1]
vars: {name: "{{ new_domain() }}"}
steps:
  - use: old-handles
  - use: form-refused
    cases:
      - verifies: form/lone-person
        with:
          form: |
            {{ person }}
            nic-hdl: AUTO-1EP
          failed: [Eva Prova]
          errors: [unreferenced not assigned nic-handle]
      - verifies: form/lone-role
        with:
          form: |
            password: not-checked
            {{ role }}
            admin-c: {{ known_person }}
            tech-c: {{ known_person }}
            nic-hdl: AUTO-1
          failed: [Ufficio Tecnico Esempio]
          errors: [unreferenced not assigned nic-handle]
      - verifies: form/unreferenced-person
        with:
          name: "{{ name }}"
          form: |
            domain: {{ name }}
            org: Officine Esempio
            admin-c: {{ known_person }}
            tech-c: {{ known_person }}

            {{ person }}
            nic-hdl: AUTO-1EP
          passed: ["{{ name }}"]
          failed: [Eva Prova]
          errors: [Unreferenced person in domain or role(s) object]
      - verifies: form/unreferenced-role
        with:
          form: |
            mntner: PROVA-MNT
            admin-c: {{ known_person }}
            tech-c: {{ known_person }}

            {{ role }}
            admin-c: {{ known_person }}
            tech-c: {{ known_person }}
            nic-hdl: AUTO-1
          passed: [PROVA-MNT]
          failed: [Ufficio Tecnico Esempio]
          errors: ['Unreferenced role in "maintainer" or role(s) object']
