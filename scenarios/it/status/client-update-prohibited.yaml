version: 1
title: clientUpdateProhibited stops every change, and so a trade, but not a transfer or deletion
covers: [guidelines 2.3.1, guidelines 3.2.2.1, guidelines 3.3.1, guidelines 3.5.1]
sessions: [sponsor, gaining]
steps:
  - use: settled-domain
  - set: {statuses: "{{ undelegated + ['clientUpdateProhibited'] }}"}
  - domain.update: {name: "{{ domain }}", add: {status: [clientUpdateProhibited]}}
    expect: {result: 1000, statuses: "{{ statuses }}", xpath: {"//extdom:chgStatusMsgData/extdom:name": "{{ domain }}"}}
  - set: {subject: {status: clientUpdateProhibited, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: "{{ statuses }}"}
  - use: refuses
    with: {like: "{{ subject }}", operations: [update, trade], result: 2304/9026}
  - use: refuses
    with: {like: "{{ subject }}", operations: [restore], result: [2304/9026, 2304/9055, 2304/9056, 2304/9057]}
  - title: Lifting it carries no other change
    domain.update: {name: "{{ domain }}", rem: {status: clientUpdateProhibited}, chg: {auth_info: "{{ new_auth_info() }}"}}
    unchanged: {domain.info: {name: "{{ domain }}"}}
    expect: {result: 2304/9026}
  - use: allows
    with: {like: "{{ subject }}", operations: [transfer, delete], statuses: "{{ statuses }}"}
