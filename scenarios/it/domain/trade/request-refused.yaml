version: 1
title: A trade must meet the rules of a transfer and those of a change of registrant
covers: [guidelines 3.5.1, guidelines 3.3.1, guidelines 3.4.1, guidelines 9]
sessions: [losing, gaining]
steps:
  - use: settled-domain
  - use: trade-terms
  - use: registrant
    into: foreign
  - as: gaining
    use: contact
  - as: gaining
    domain.transfer: {op: request, name: "{{ domain }}", auth_info: "{{ auth_info }}", trade: "{{ trade }}"}
    unchanged: {as: losing, domain.info: {name: "{{ domain }}"}}
    cases:
      - {with: {auth_info: "{{ new_auth_info() }}"}, result: 2202/9085}
      - {with: {trade: {registrant: "{{ new_id() }}"}}, result: [2004/9003, 2303/9003]}
      - {with: {trade: {registrant: "{{ contact }}"}}, result: 2308/8030}
      - {with: {trade: {registrant: "{{ foreign.registrant }}"}}, result: 2308/8050}
      - {with: {trade: {registrant: "{{ registrant }}"}}, result: [2308/8050, 2306/9009]}
      - {with: {trade: {registrant: ""}}, result: [2003/9016, 2001/4003]}
      - {with: {trade: {auth_info: ~}}, result: [2003/9068, 2001/4003]}
      - {with: {trade: {auth_info: "{{ auth_info }}"}}, result: 2004/9067}
      - {with: {trade: {auth_info: "{{ new_auth_info()[:7] }}"}}, result: 2004/9049}
      - {with: {trade: {auth_info: "{{ (new_auth_info() * 5)[:33] }}"}}, result: 2004/9049}
      - {as: losing, with: {trade: {registrant: "{{ foreign.registrant }}"}}, result: 2106/9018}
  - title: The new authInfo may have 8 to 32 characters
    as: gaining
    for_each: [8, 32]
    steps:
      - use: transfer-day
      - domain.transfer:
          op: request
          name: "{{ domain }}"
          auth_info: "{{ auth_info }}"
          trade: {registrant: "{{ trade.registrant }}", auth_info: "{{ (new_auth_info() * 5)[:item] }}"}
        expect: {result: 1001}
      - domain.transfer: {op: cancel, name: "{{ domain }}"}
