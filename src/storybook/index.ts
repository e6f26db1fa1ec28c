export {
  createDatePreview,
  type DatePreview,
  type DatePreviewOptions,
} from './create-date-preview.js';
export { FormatGallery } from './format-gallery.js';
