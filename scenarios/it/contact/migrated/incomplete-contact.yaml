title: A domain cannot name a migrated contact until its missing fields are supplied
covers: [guidelines 9]
vars: {sample: "{{ policy.samples.contact }}"}
steps:
  - use: domain-request
  - {use: domain, with: {registrant: "{{ registrant }}", admin: "{{ contact }}", tech: "{{ contact }}"}}
  - for_each: [email, voice, street, city, sp, pc, consent]
    steps:
      - {use: contact, into: old}
      - registry.mark_migrated: {contact: "{{ old.contact }}", missing: ["{{ item }}"]}
      - domain.create: {like: "{{ request }}", name: "{{ new_domain() }}"}
        expect: {result: 2308/9079}
        cases:
          - with: {admin: "{{ old.contact }}"}
          - with: {tech: "{{ old.contact }}"}
      - domain.update: {name: "{{ domain }}", add: {tech: "{{ old.contact }}"}}
        expect: {result: 2308/9079}
      - contact.update:
          id: "{{ old.contact }}"
          chg: {postal_info: "{{ sample.postal_info }}", voice: "{{ sample.voice }}", email: "{{ sample.email }}"}
          consent: true
      - domain.update: {name: "{{ domain }}", add: {tech: "{{ old.contact }}"}}
      - domain.update: {name: "{{ domain }}", rem: {tech: "{{ old.contact }}"}}
