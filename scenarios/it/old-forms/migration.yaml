title: The contacts that a form leaves can be used in EPP only once they are completed
covers: [guidelines 3.1.2.1, guidelines 3.2.2, guidelines 9]
vars:
  name: "{{ new_domain() }}"
  fresh: "{{ new_domain() }}"
  plain: "{{ policy.samples.contact }}"
steps:
  - use: italian-person
  - use: domain-request
  - registry.submit_form:
      registrar: "{{ main.id }}"
      form: |
        domain: {{ name }}
        org: {{ italian.postal_info.name }}
        pin: {{ italian.registrant.reg_code }}
        admin-c: AUTO-1
        tech-c: AUTO-2
        nserver: ns1.example.net
        nserver: ns2.example.net

        person: {{ italian.postal_info.name }}
        address: Via delle Prove 1
        nic-hdl: AUTO-1

        person: Tea Campione
        address: Via delle Prove 3
        nic-hdl: AUTO-2
    capture: {holder: //registrant, tech: //handles/AUTO-2}
  - verifies: form/migration
    steps:
      - domain.create: {like: "{{ request }}", name: "{{ fresh }}"}
        cases:
          - {with: {tech: "{{ tech }}"}, result: 2308/9079}
          - {with: {registrant: "{{ holder }}", admin: "{{ holder }}"}, result: 2308/9080}
      - domain.update: {name: "{{ name }}", chg: {auth_info: "{{ new_auth_info() }}"}}
        expect: {result: 2308/9080}
      - contact.update:
          id: "{{ tech }}"
          chg: {postal_info: "{{ plain.postal_info }}", voice: "{{ plain.voice }}", email: "{{ plain.email }}"}
          consent: true
      - contact.update:
          id: "{{ holder }}"
          chg: {postal_info: "{{ italian.postal_info }}", voice: "{{ italian.voice }}", email: "{{ italian.email }}"}
          consent: true
          registrant: "{{ italian.registrant }}"
      - domain.update: {name: "{{ name }}", chg: {auth_info: "{{ new_auth_info() }}"}}
      - domain.create: {like: "{{ request }}", name: "{{ fresh }}", registrant: "{{ holder }}", admin: "{{ holder }}", tech: "{{ tech }}"}
