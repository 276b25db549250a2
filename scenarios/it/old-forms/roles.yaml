title: An administrative contact is a person, never a role
covers: [nic-handles 4.1, nic-handles 6.5]
vars: {name: "{{ new_domain() }}"}
steps:
  - use: old-handles
  - use: form-refused
    with:
      name: "{{ name }}"
      form: |
        domain: {{ name }}
        org: Officine Esempio
        admin-c: {{ domain_admin }}
        tech-c: {{ domain_tech }}

        {{ role }}
        admin-c: {{ role_admin }}
        tech-c: {{ known_person }}
        nic-hdl: AUTO-1
      passed: ["{{ name }}"]
      failed: [Ufficio Tecnico Esempio]
      errors: [This role has been associated to an admin-c field of a domain/mntner/role object]
    cases:
      - verifies: form/new-role-as-admin
        vars: {domain_admin: AUTO-1, domain_tech: "{{ known_person }}", role_admin: "{{ known_person }}"}
      - verifies: form/registered-role-as-admin
        vars: {domain_admin: "{{ known_person }}", domain_tech: AUTO-1, role_admin: "{{ known_role }}"}
        with: {errors: ['"admin-c" field must be associated to a person object']}
      - verifies: form/role-as-own-admin
        vars: {domain_admin: "{{ known_person }}", domain_tech: AUTO-1, role_admin: AUTO-1}
  - title: Nor may a registered role be a domain's admin-c, or a role's tech-c
    registry.submit_form:
      registrar: "{{ main.id }}"
      form: |
        domain: {{ name }}
        org: Officine Esempio
        admin-c: {{ domain_admin }}
        tech-c: AUTO-1

        {{ role }}
        admin-c: {{ known_person }}
        tech-c: {{ role_tech }}
        nic-hdl: AUTO-1
    expect:
      xpath:
        //accepted: false
        //objects[ok='false']/kind: "{{ culprit }}"
        //errors: {contains: must be associated to a person object}
    cases:
      - vars: {domain_admin: "{{ known_role }}", role_tech: "{{ known_person }}", culprit: domain}
      - vars: {domain_admin: "{{ known_person }}", role_tech: "{{ known_role }}", culprit: role}
