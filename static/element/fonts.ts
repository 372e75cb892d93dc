// A shadow root cannot declare fonts, so they are added to the document, under names of our own.

const faces: [family: string, file: string, descriptors: FontFaceDescriptors][] = [
  ["Text", "text", {}],
  ["Text", "text-italic", { style: "italic" }],
  ["Text", "text-bold", { weight: "600" }],
  ["Symbols", "symbols", {}],
  ["Code", "code", {}],
];

export function addFonts(): void {
  for (const [family, file, descriptors] of faces) {
    const address = new URL(`fonts/${file}.woff2`, import.meta.url).href;
    const face = new FontFace(`Typewalk ${family}`, `url("${address}")`, { display: "swap", ...descriptors });
    document.fonts.add(face);
    // Loaded now, so that no line is set again at the first step that needs one. Without it the
    // system's fonts serve.
    face.load().catch(() => undefined);
  }
}
