version: 1
title: clientDeleteProhibited stops deletion and nothing else
covers: [guidelines 2.3.1, guidelines 3.7.3.1]
sessions: [sponsor, gaining]
steps:
  - use: settled-domain
  - set: {statuses: "{{ undelegated + ['clientDeleteProhibited'] }}"}
  - domain.update: {name: "{{ domain }}", add: {status: [clientDeleteProhibited]}}
    expect: {result: 1000, statuses: "{{ statuses }}", xpath: {"//extdom:chgStatusMsgData/extdom:name": "{{ domain }}"}}
  - set: {subject: {status: clientDeleteProhibited, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: "{{ statuses }}"}
  - use: refuses
    with: {like: "{{ subject }}", operations: [delete], result: 2304/9024}
  - use: refuses
    with: {like: "{{ subject }}", operations: [restore], result: [2304/9024, 2304/9055, 2304/9056, 2304/9057]}
  - use: allows
    with: {like: "{{ subject }}", operations: [update, transfer, trade], statuses: "{{ statuses }}"}
