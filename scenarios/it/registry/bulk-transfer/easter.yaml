version: 1
title: Easter Monday is no working day, in whichever week it falls
covers: [guidelines 3.6.3, guidelines 18]
sessions: [losing, gaining]
steps:
  # It would be the first of the ten days, or the last, so a holiday that is a day off shows.
  - for_each: [3, 14, 3, 14]
    vars:
      year: "{{ now | date('%Y') | int + 1 }}"
    steps:
      # Gauss's rule.
      - set:
          monday: >-
            {% set y = year | int %}{% set k = y // 100 %}{% set m = (15 + k - (13 + 8 * k) // 25 - k // 4) % 30
            %}{% set d = (19 * (y % 19) + m) % 30 %}{% set e = (2 * (y % 4) + 4 * (y % 7) + 6 * d + 4 + k - k // 4) % 7
            %}{% set is_late = e == 6 and (d == 29 or d == 28 and y % 19 > 10)
            %}{{ (y ~ '-03-23T12:00:00+01:00') | shift((d + e - (7 if is_late else 0)) ~ 'd') }}
      - registry.advance_clock: {to: "{{ monday | shift('-' ~ item ~ 'd 2h') }}"}
      - use: noon
      - use: delegated-domain
      - {use: ten-working-days, with: {holidays: ["{{ monday | date('%m-%d') }}", "04-25", "05-01"]}}
      - registry.start_bulk_transfer: {from: "{{ losing.id }}", to: "{{ gaining.id }}", domains: ["{{ domain }}"]}
      - use: lasts
        with: {domain: "{{ domain }}", statuses: {has: [pendingTransfer, bulk]}, days: "{{ days }}"}
      - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {lacks: [pendingTransfer, bulk]}, sponsor: losing}}
