version: 1
title: A deleted domain allows only a restore and changes of constraint
covers: [guidelines 2.3.1, guidelines 3.2.2.1, guidelines 3.7.4.1]
sessions: [sponsor, gaining]
steps:
  - use: settled-domain
  - domain.delete: {name: "{{ domain }}"}
  - set: {subject: {status: pendingDelete/redemptionPeriod, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: [pendingDelete, redemptionPeriod]}
  - use: refuses
    with: {like: "{{ subject }}", operations: [update-contacts, update-auth-info, update-nameservers, change-registrant, transfer, trade, delete], result: [2304/9064, 2304/9066]}
  - use: allows
    with: {like: "{{ subject }}", operations: [update-statuses, restore], statuses: [pendingDelete, redemptionPeriod]}
