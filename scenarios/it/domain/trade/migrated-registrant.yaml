version: 1
title: A migrated registrant that lacks a field, or a company's consent, cannot take a domain by trade
covers: [guidelines 3.3.1, guidelines 3.5.1, guidelines 9]
sessions: [losing, gaining]
steps:
  - use: delegated-domain
  - cases:
      - vars: {missing: reg_code, refusal: 2308/9080}
      - vars: {missing: consent, refusal: [2308/9017, 2308/8028, 2308/9080]}
    steps:
      - use: trade-terms
        with: {sample: company}
      - registry.mark_migrated: {contact: "{{ trade.registrant }}", missing: ["{{ missing }}"]}
      - as: gaining
        domain.transfer: {op: request, name: "{{ domain }}", auth_info: "{{ auth_info }}", trade: "{{ trade }}"}
        unchanged: {as: losing, domain.info: {name: "{{ domain }}"}}
        expect: {result: "{{ refusal }}"}
