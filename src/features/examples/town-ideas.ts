/** Made up: title, description, cost in k€, and the level around which the made-up experts rate each criterion. */
type TownIdea = [title: string, description: string, cost: number, levels: [number, number, number]];

export const TOWN_IDEAS: Record<string, TownIdea[]> = {
  "Heat and energy": [
    [
      "Seasonal heat storage in a disused quarry",
      "Store summer’s surplus heat in water, and feed it to the district network in winter.",
      900,
      [6, 3, 6],
    ],
    [
      "Waste heat from the data centre",
      "Heat pumps lift the centre’s cooling water to district-heating temperature.",
      450,
      [6, 5, 3],
    ],
    ["Solar roofs on schools", "Panels on twelve schools, with their output used in lessons.", 300, [4, 7, 2]],
    [
      "Heating that follows the electricity price",
      "Public buildings warm up in cheap hours and coast through expensive ones.",
      80,
      [5, 6, 4],
    ],
    ["A neighbourhood battery", "One shared battery for a street of houses with solar panels.", 350, [3, 4, 5]],
    ["Biogas from kitchen waste", "A small digester beside the sewage works fuels the refuse lorries.", 600, [4, 4, 3]],
  ],
  "Getting around": [
    [
      "Cycle routes kept clear all winter",
      "Sweep and salt the five main routes before seven each morning.",
      150,
      [6, 6, 3],
    ],
    [
      "On-demand minibuses for the villages",
      "Replace nearly empty bus lines with rides booked by phone.",
      280,
      [6, 4, 5],
    ],
    ["A parcel hub with cargo bikes", "Vans stop at the ring road, and bikes deliver in the centre.", 120, [4, 5, 5]],
    ["Charging from lamp posts", "Slow overnight charging for people who park on the street.", 200, [4, 6, 4]],
    ["A self-driving shuttle to the station", "A two-year trial on a fixed route of three kilometres.", 700, [2, 2, 7]],
    ["One ticket for train, bus and city bike", "A single fare and app across the region’s operators.", 90, [5, 4, 3]],
  ],
};
