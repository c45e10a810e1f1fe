import type { LanguageName } from '../protocol.js';

export interface Example {
  readonly title: string;
  readonly expression: string;
  /** Where the default edition will not do. */
  readonly edition?: string;
}

/** Every example reads this, so that the languages can be compared on it. */
export const SAMPLE_DATA = `{
  "shop": "Leaf & Kettle",
  "taxRate": 0.15,
  "orders": [
    {
      "id": 1041,
      "city": "Nelson",
      "placed": "2025-03-02",
      "paid": true,
      "items": [
        { "name": "Sencha", "price": 12.5, "quantity": 2 },
        { "name": "Teapot", "price": 48, "quantity": 1 }
      ]
    },
    {
      "id": 1042,
      "city": "Dunedin",
      "placed": "2025-03-09",
      "paid": false,
      "items": [
        { "name": "Rooibos", "price": 8, "quantity": 5 }
      ]
    },
    {
      "id": 1043,
      "city": "Nelson",
      "placed": "2025-04-14",
      "paid": true,
      "items": [
        { "name": "Oolong", "price": 21, "quantity": 1 },
        { "name": "Sencha", "price": 12.5, "quantity": 4 }
      ]
    }
  ]
}
`;

export const EXAMPLES: Record<LanguageName, readonly Example[]> = {
  'json-formula': [
    {
      title: 'Filter and total',
      expression:
        'orders[?paid && city == "Nelson"].{\n  id: id,\n  total: sum(items[*].price * items[*].quantity)\n}',
    },
    { title: 'Sort', expression: 'sortBy(orders[].items[], &-price)[:3].name' },
    {
      title: 'Text',
      expression:
        'orders[*].join([\n  "#" & id, upper(city), if(paid, "paid", "to pay")\n], " · ")',
    },
    {
      title: 'Dates',
      expression:
        'datedif(toDate(orders[0].placed), toDate(orders[-1].placed), "d")\n  & " days of orders"',
    },
    { title: 'Array arithmetic', expression: 'orders[].items[].price * orders[].items[].quantity' },
    {
      title: 'Reduce',
      expression:
        'reduce(\n  orders[].items[],\n  &accumulated + current.price * current.quantity,\n  0\n)',
    },
  ],
  jmespath: [
    {
      title: 'Filter and reshape',
      expression:
        "orders[?paid && city == 'Nelson'].{\n  id: id,\n  items: join(', ', items[*].name)\n}",
    },
    { title: 'Sort', expression: 'reverse(sort_by(orders[].items[], &price))[:3].name' },
    { title: 'Dates', expression: "orders[?placed < '2025-04-01'].id" },
    {
      title: 'Variables',
      expression:
        'orders[].[\n  let $id = id in items[?price > `20`].{order: $id, name: name}\n][][]',
    },
    {
      title: 'Arithmetic',
      edition: 'community',
      expression:
        'orders[*].{\n  id: id,\n  tax: sum(map(&price * quantity, items)) * $.taxRate\n}',
    },
    {
      title: 'Group',
      edition: 'community',
      expression: 'items(group_by(orders, &city))[*].{city: [0], orders: [1][*].id}',
    },
  ],
  jsonata: [
    {
      title: 'Filter and total',
      expression:
        'orders[paid and city = "Nelson"].{\n  "id": id,\n  "total": $sum(items.(price * quantity))\n}',
    },
    { title: 'Sort', expression: 'orders.items^(>price, name).name' },
    { title: 'Group', expression: 'orders.items{name: $sum(quantity)}' },
    {
      title: 'Dates',
      expression: 'orders.$fromMillis($toMillis(placed), "[FNn], [D1o] [MNn] [Y]")',
    },
    { title: 'Parent', expression: 'orders.items[price > 20].(name & " goes to " & %.city)' },
    {
      title: 'Functions',
      expression:
        '(\n  $withTax := function($price) { $price * (1 + taxRate) };\n  orders.($sum(items.(price * quantity))\n    ~> $withTax ~> $formatNumber("$0.00"))\n)',
    },
  ],
};
