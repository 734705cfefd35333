file: ads.csv
rows: |
  Day,Campaign,Impressions,Clicks,Cost,Conversions,Leads,Installs,Purchases,Conversion Value
  2026-11-02,Brand,1000,100,50,15,20,30,6,600
  2026-11-02,Generic,6000,200,250,4,25,50,1,300
  2026-12-01,Brand,3000,100,100,1,5,20,3,700
metrics:
  click_through_rate: 4
  cost_per_click: 1
  cost_per_thousand: 40
  cost_per_conversion: 20
  cost_per_lead: 8
  cost_per_install: 4
  cost_per_purchase: 40
  conversion_rate: 5
  return_on_ad_spend: 4
  advertising_cost_of_sales: 25
  return_on_investment: 300
  gross_profit: 1200
  gross_margin: 75
asks:
  ROAS last month: [[3]]
  CPC by campaign: [[Brand, 0.75], [Generic, 1.25]]
---
file: queries.csv
rows: |
  Query,Clicks,Impressions,Position
  clay pots,30,200,2.5
  plant stands,10,600,14.2
metrics: { click_through_rate: 5 }
lacks: [cost_per_click]
asks:
  how many keywords are on page one: [[1]]
  how many keywords are on page two: [[1]]
---
file: newsletters.csv
rows: |
  Subject,Send Date,Recipients,Bounces,Unique Opens,Unique Clicks,Unsubscribes
  Autumn news,2026-10-05,500,20,200,30,4
  Winter sale,2026-11-09,750,230,200,70,6
metrics:
  { open_rate: 40, click_rate: 10, click_to_open_rate: 25, bounce_rate: 20, unsubscribe_rate: 1, delivery_rate: 80 }
---
file: audience.csv
rows: |
  Email,Optin Time,Status
  ana@example.com,2026-10-05,subscribed
  ben@example.com,2026-11-09,unsubscribed
  chloe@example.com,2026-11-12,subscribed
  dev@example.com,2026-11-20,cleaned
metrics: { list_size: 2, unsubscribe_rate: 25 }
---
file: instagram.csv
rows: |
  Caption,Published,Impressions,Likes,Comments,Shares
  New glaze,2026-11-02,1500,60,10,5
  Kiln day,2026-11-09,500,20,5,
metrics: { engagement: 100, engagement_rate: 5 }
---
file: dental work.csv
rows: |
  Date,Impressions,Crowns,Lab Bill,Sent,Status
  2026-11-02,4,2,300,3,Active
  2026-11-03,6,1,420,5,Paused
lacks:
  - click_through_rate
  - cost_per_thousand
  - cost_per_conversion
  - cost_per_lead
  - cost_per_install
  - cost_per_purchase
  - conversion_rate
  - return_on_ad_spend
  - advertising_cost_of_sales
  - return_on_investment
  - gross_margin
  - open_rate
  - click_rate
  - click_to_open_rate
  - bounce_rate
  - unsubscribe_rate
  - delivery_rate
  - list_size
  - engagement
  - engagement_rate
