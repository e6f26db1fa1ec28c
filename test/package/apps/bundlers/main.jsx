import { createRoot } from 'react-dom/client';
import { Screen } from './screen.jsx';

createRoot(document.getElementById('root')).render(<Screen />);
