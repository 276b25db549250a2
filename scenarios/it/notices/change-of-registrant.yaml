version: 1
title: A change of registrant is announced to the old registrant and the new
covers: [guidelines 3.3.3, guidelines 6.8]
steps:
  - cases:
      - vars: {sample: person, code: 10300}
      - vars: {sample: company, code: 10307}
    steps:
      - use: delegated-domain
      - use: registrant
        into: new
        with: {sample: "{{ sample }}"}
      - domain.update: {name: "{{ domain }}", chg: {registrant: "{{ new.registrant }}", auth_info: "{{ new_auth_info() }}"}}
      - use: notified
        with: {contact: "{{ registrant }}", codes: [10307, 10307, 10301], domain: "{{ domain }}"}
      - use: notified
        with: {contact: "{{ new.registrant }}", codes: ["{{ code }}"], email: "{{ policy.samples[sample].email }}", domain: "{{ domain }}"}
